package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.SourceText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Assigns a position, counted from 1, to each argument of an ICU pattern. Named arguments come
 * after numbered ones, in order of appearance.
 */
final class IcuArgumentPositions {
  private final List<String> names;
  private final PatternParseContext context;
  private int highestNumberedPosition;

  /** Reserves the first {@code reservedPositions} positions for numbered arguments. */
  IcuArgumentPositions(PatternParseContext context, int reservedPositions) {
    this.context = context;
    names = new ArrayList<>(context.baseArgumentNames());
    names.addAll(Collections.nCopies(reservedPositions, ""));
  }

  /** Returns the argument's name, or "" if {@code word} is a number. */
  static String nameOf(String word) {
    return word.chars().allMatch(c -> c >= '0' && c <= '9') ? "" : word;
  }

  int assignPosition(String word, SourceText source, int offset) throws InvalidInputException {
    if (word.isEmpty()) {
      throw context.error(MessagePatternProblems.INVALID_ARGUMENT_NAME, source, offset);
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
    context.checkLimit(InputLimit.ARGUMENTS, position, source, offset);
    return position;
  }

  /**
   * Returns how many positions a second pass must reserve, or 0 if no second pass is needed. In a
   * base text with both kinds of argument, a name may have taken the position of a number.
   */
  int positionsToReserve() {
    return context.isBase() && !names.isEmpty() ? highestNumberedPosition : 0;
  }
}
