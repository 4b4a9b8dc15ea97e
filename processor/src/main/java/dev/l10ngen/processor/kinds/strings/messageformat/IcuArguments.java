package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives positions to the arguments of an ICU pattern. Names follow numbers, in reading order. */
final class IcuArguments {
  private final List<String> names;
  private final PatternReading reading;
  private int highestNumbered;

  /** The first {@code numbered} positions are kept for arguments that have no name. */
  IcuArguments(PatternReading reading, int numbered) {
    this.reading = reading;
    names = new ArrayList<>(reading.baseNames());
    names.addAll(Collections.nCopies(numbered, ""));
  }

  /** What the argument is called, or "" if it has a number. */
  static String nameOf(String word) {
    return word.chars().allMatch(c -> c >= '0' && c <= '9') ? "" : word;
  }

  int positionOf(String word, Quote quote, int at) throws Refusal {
    if (word.isEmpty()) {
      throw reading.refusal(PatternProblems.NOT_A_NAME, quote, at);
    }
    int position;
    if (nameOf(word).isEmpty()) {
      position = word.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(word) + 1;
      highestNumbered = Math.max(highestNumbered, position);
    } else {
      if (!names.contains(word)) {
        names.add(word);
      }
      position = names.indexOf(word) + 1;
    }
    reading.within(Limit.ARGUMENTS, position, quote, at);
    return position;
  }

  /** How many positions should have been kept, where a name has taken a number's; or 0. */
  int toKeep() {
    return reading.isBase() && !names.isEmpty() ? highestNumbered : 0;
  }
}
