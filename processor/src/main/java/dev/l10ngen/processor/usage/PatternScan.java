package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds keys with one of the user's regular expressions. */
final class PatternScan {
  private static final String TABLE = "table";
  private static final Problem TOO_DEEP =
      new Problem(
          Rule.SETUP,
          "the usage pattern {0} repeats a group too often in this file",
          "Repeat a character class instead, such as [^\"]+.");

  private PatternScan() {}

  static void add(CodeFile file, Pattern pattern, Mentions mentions) throws Refusal {
    boolean namesTable = pattern.pattern().contains("(?<" + TABLE + ">");
    Matcher match = pattern.matcher(file.withoutComments());
    try {
      while (match.find()) {
        int tableStart = namesTable ? match.start(TABLE) : -1;
        OptionalInt key =
            IntStream.rangeClosed(1, match.groupCount())
                .filter(group -> match.start(group) >= 0 && match.start(group) != tableStart)
                .findFirst();
        if (key.isPresent()) {
          List<Lookup.Argument> arguments = new ArrayList<>();
          arguments.add(argument(file, "", match.start(key.getAsInt()), match.end(key.getAsInt())));
          if (tableStart >= 0) {
            arguments.add(argument(file, TABLE, tableStart, match.end(TABLE)));
          }
          arguments.get(0).constant().ifPresent(mentions.quoted()::addWhole);
          mentions.add(new Lookup(Lookup.Form.PATTERN, "", pattern.pattern(), arguments));
        }
      }
    } catch (StackOverflowError e) {
      // Java recurses on each repeat of a group, such as (a|b)*.
      throw new Refusal(TOO_DEEP.at(Position.of(file.source().path()), pattern));
    }
  }

  /** A capture that is the inside of a literal gets its escapes read. */
  private static Lookup.Argument argument(CodeFile file, String label, int start, int end) {
    Path path = file.source().path();
    Map.Entry<Integer, Literal> before = file.literals().floorEntry(start);
    return before != null
            && start - before.getKey() <= 2
            && Math.abs(before.getValue().end() - end) <= 1
        ? new Lookup.Argument(
            label, new Place(path, before.getKey()), file.pieces(before.getValue()), "")
        : new Lookup.Argument(
            label,
            new Place(path, start),
            List.of(file.withoutComments().substring(start, end)),
            "");
  }
}
