package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Adds the keys that one of the user's regular expressions captures in a source file to a {@link
 * UsageIndex}.
 */
final class UsagePatternScanner {
  private static final String TABLE_GROUP = "table";
  private static final Problem PATTERN_STACK_OVERFLOW =
      new Problem(
          Rule.SETUP,
          "the usage pattern {0} repeats a group too often in this file",
          "Repeat a character class instead, such as [^\"]+.");

  private UsagePatternScanner() {}

  static void scan(CodeFile file, Pattern pattern, UsageIndex index) throws InvalidInputException {
    boolean hasTableGroup = pattern.pattern().contains("(?<" + TABLE_GROUP + ">");
    Matcher match = pattern.matcher(file.withoutComments());
    try {
      while (match.find()) {
        int tableStart = hasTableGroup ? match.start(TABLE_GROUP) : -1;
        OptionalInt keyGroup =
            IntStream.rangeClosed(1, match.groupCount())
                .filter(group -> match.start(group) >= 0 && match.start(group) != tableStart)
                .findFirst();
        if (keyGroup.isPresent()) {
          List<ResourceLookup.Argument> arguments = new ArrayList<>();
          arguments.add(
              captureToArgument(
                  file, "", match.start(keyGroup.getAsInt()), match.end(keyGroup.getAsInt())));
          if (tableStart >= 0) {
            arguments.add(captureToArgument(file, TABLE_GROUP, tableStart, match.end(TABLE_GROUP)));
          }
          arguments.get(0).constantValue().ifPresent(index.literals()::addConstant);
          index.addLookup(
              new ResourceLookup(
                  ResourceLookup.Form.USER_PATTERN, "", pattern.pattern(), arguments));
        }
      }
    } catch (StackOverflowError e) {
      // Java's regex engine recurses on each repetition of a group, such as (a|b)*.
      throw new InvalidInputException(
          PATTERN_STACK_OVERFLOW.at(Position.of(file.source().path()), pattern));
    }
  }

  /**
   * Converts a captured group to an argument. If the group is the content of a string literal, its
   * escapes are decoded.
   */
  private static ResourceLookup.Argument captureToArgument(
      CodeFile file, String label, int start, int end) {
    Path path = file.source().path();
    Map.Entry<Integer, StringLiteral> literalEntry = file.literals().floorEntry(start);
    return literalEntry != null
            && start - literalEntry.getKey() <= 2
            && Math.abs(literalEntry.getValue().end() - end) <= 1
        ? new ResourceLookup.Argument(
            label,
            new CodeLocation(path, literalEntry.getKey()),
            file.partsWithConcatenation(literalEntry.getValue()),
            "")
        : new ResourceLookup.Argument(
            label,
            new CodeLocation(path, start),
            List.of(file.withoutComments().substring(start, end)),
            "");
  }
}
