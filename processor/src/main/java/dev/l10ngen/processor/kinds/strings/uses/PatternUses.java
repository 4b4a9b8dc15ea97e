package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds keys with one of the user's regular expressions. */
final class PatternUses {
  private static final String TABLE = "table";

  private PatternUses() {}

  static List<KeyUse> in(CodeFile file, Pattern pattern) throws Refusal {
    List<KeyUse> uses = new ArrayList<>();
    boolean namesTable = pattern.pattern().contains("(?<" + TABLE + ">");
    Matcher match = pattern.matcher(file.withoutComments());
    try {
      while (match.find()) {
        int tableStart = namesTable ? match.start(TABLE) : -1;
        Optional<String> table =
            tableStart < 0 ? Optional.empty() : Optional.of(match.group(TABLE));
        IntStream.rangeClosed(1, match.groupCount())
            .filter(group -> match.start(group) >= 0 && match.start(group) != tableStart)
            .limit(1)
            .forEach(group -> uses.add(use(file, match.start(group), match.end(group), table)));
      }
    } catch (StackOverflowError e) {
      // Java recurses on each repeat of a group, such as (a|b)*.
      throw new Refusal(
          UsageProblems.PATTERN_TOO_DEEP.at(Position.of(file.source().path()), pattern));
    }
    return uses;
  }

  /** A capture that is the inside of a literal gets its escapes read. */
  private static KeyUse use(CodeFile file, int start, int end, Optional<String> table) {
    Map.Entry<Integer, Literal> before = file.literals().floorEntry(start);
    if (before != null
        && start - before.getKey() <= 2
        && Math.abs(before.getValue().end() - end) <= 1) {
      Literal key = before.getValue();
      return new KeyUse(
          key.position(),
          key.parts(),
          table,
          key.isConstant() ? KeyUse.Kind.CUSTOM : KeyUse.Kind.POSSIBLE);
    }
    String key = file.withoutComments().substring(start, end);
    return new KeyUse(file.source().at(start), List.of(key), table, KeyUse.Kind.CUSTOM);
  }
}
