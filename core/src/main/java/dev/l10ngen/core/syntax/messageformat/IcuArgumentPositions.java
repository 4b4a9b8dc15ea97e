package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gives positions to the arguments of an ICU pattern. Names follow numbers, in reading order. */
final class IcuArgumentPositions {
  private final List<String> names;
  private final PatternParseContext context;
  private int highestNumberedPosition;

  /** The first {@code numbered} positions are kept for arguments that have no name. */
  IcuArgumentPositions(PatternParseContext reading, int numbered) {
    this.context = reading;
    names = new ArrayList<>(reading.baseArgumentNames());
    names.addAll(Collections.nCopies(numbered, ""));
  }

  /** What the argument is called, or "" if it has a number. */
  static String nameOf(String word) {
    return word.chars().allMatch(c -> c >= '0' && c <= '9') ? "" : word;
  }

  int assignPosition(String word, SourceText quote, int at) throws InvalidInputException {
    if (word.isEmpty()) {
      throw context.error(MessagePatternProblems.INVALID_ARGUMENT_NAME, quote, at);
    }
    int position;
    if (nameOf(word).isEmpty()) {
      position = word.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(word) + 1;
      highestNumberedPosition = Math.max(highestNumberedPosition, position);
    } else {
      if (!names.contains(word)) {
        names.add(word);
      }
      position = names.indexOf(word) + 1;
    }
    context.checkLimit(InputLimit.ARGUMENTS, position, quote, at);
    return position;
  }

  /** How many positions should have been kept, where a name has taken a number's; or 0. */
  int positionsToReserve() {
    return context.isBase() && !names.isEmpty() ? highestNumberedPosition : 0;
  }
}
