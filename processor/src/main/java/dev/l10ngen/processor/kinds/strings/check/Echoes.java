package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Drops the findings about a translation that merely copies a fault of the base. */
public final class Echoes {
  private static final Set<Rule> COPIED =
      EnumSet.of(
          Rule.PLURAL_FORM,
          Rule.PLACEHOLDER_STYLE,
          Rule.PLACEHOLDER_POSITION,
          Rule.UNKNOWN_ESCAPE,
          Rule.DUPLICATE_KEY,
          Rule.GARBLED_TEXT);
  private static final Pattern LINES = Pattern.compile(", on lines .*");

  private final Map<Path, Table> tablesByFile = new HashMap<>();

  private Echoes(List<Table> tables) {
    tables.forEach(
        table ->
            table
                .locales()
                .forEach(each -> each.files().forEach(file -> tablesByFile.put(file, table))));
  }

  public static List<Finding> removed(List<Finding> findings, List<Table> tables) {
    Echoes echoes = new Echoes(tables);
    Set<List<?>> inBase = new HashSet<>();
    findings.forEach(finding -> echoes.identity(finding, true).ifPresent(inBase::add));
    return inBase.isEmpty()
        ? findings
        : findings.stream()
            .filter(it -> echoes.identity(it, false).filter(inBase::contains).isEmpty())
            .toList();
  }

  /** What a finding shares with its copies, if it is on this side. */
  private Optional<List<?>> identity(Finding finding, boolean base) {
    Position position = finding.position();
    String key = finding.key();
    Table table =
        position == null || !COPIED.contains(finding.rule())
            ? null
            : tablesByFile.get(position.path());
    if (position == null || table == null || key == null) {
      return Optional.empty();
    }
    Finding.Wording wording = finding.wording();
    boolean inBase =
        wording == null
            ? table.base().files().contains(position.path())
            : wording.locale().equals(table.base().locale());
    return inBase == base
        ? Optional.of(
            List.of(table.base().files(), key, LINES.matcher(finding.message()).replaceFirst("")))
        : Optional.empty();
  }
}
