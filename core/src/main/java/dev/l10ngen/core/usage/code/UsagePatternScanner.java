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

/** Finds keys with one of the user's regular expressions. */
final class UsagePatternScanner {
  private static final String TABLE_GROUP = "table";
  private static final Problem PATTERN_STACK_OVERFLOW =
      new Problem(
          Rule.SETUP,
          "the usage pattern {0} repeats a group too often in this file",
          "Repeat a character class instead, such as [^\"]+.");

  private UsagePatternScanner() {}

  static void scan(CodeFile file, Pattern pattern, UsageIndex mentions)
      throws InvalidInputException {
    boolean namesTable = pattern.pattern().contains("(?<" + TABLE_GROUP + ">");
    Matcher match = pattern.matcher(file.withoutComments());
    try {
      while (match.find()) {
        int tableStart = namesTable ? match.start(TABLE_GROUP) : -1;
        OptionalInt key =
            IntStream.rangeClosed(1, match.groupCount())
                .filter(group -> match.start(group) >= 0 && match.start(group) != tableStart)
                .findFirst();
        if (key.isPresent()) {
          List<ResourceLookup.Argument> arguments = new ArrayList<>();
          arguments.add(
              captureToArgument(file, "", match.start(key.getAsInt()), match.end(key.getAsInt())));
          if (tableStart >= 0) {
            arguments.add(captureToArgument(file, TABLE_GROUP, tableStart, match.end(TABLE_GROUP)));
          }
          arguments.get(0).constantValue().ifPresent(mentions.literals()::addConstant);
          mentions.addLookup(
              new ResourceLookup(
                  ResourceLookup.Form.USER_PATTERN, "", pattern.pattern(), arguments));
        }
      }
    } catch (StackOverflowError e) {
      // Java recurses on each repeat of a group, such as (a|b)*.
      throw new InvalidInputException(
          PATTERN_STACK_OVERFLOW.at(Position.of(file.source().path()), pattern));
    }
  }

  /** A capture that is the inside of a literal gets its escapes read. */
  private static ResourceLookup.Argument captureToArgument(
      CodeFile file, String label, int start, int end) {
    Path path = file.source().path();
    Map.Entry<Integer, StringLiteral> before = file.literals().floorEntry(start);
    return before != null
            && start - before.getKey() <= 2
            && Math.abs(before.getValue().end() - end) <= 1
        ? new ResourceLookup.Argument(
            label,
            new CodeLocation(path, before.getKey()),
            file.partsWithConcatenation(before.getValue()),
            "")
        : new ResourceLookup.Argument(
            label,
            new CodeLocation(path, start),
            List.of(file.withoutComments().substring(start, end)),
            "");
  }
}
