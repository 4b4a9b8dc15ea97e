package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Drops the findings about a translation that only repeats a mistake of the base text. */
public final class InheritedFindingFilter {
  private static final Set<Rule> INHERITABLE_RULES =
      EnumSet.of(
          Rule.PLURAL_FORM,
          Rule.PLACEHOLDER_STYLE,
          Rule.PLACEHOLDER_POSITION,
          Rule.UNKNOWN_ESCAPE,
          Rule.DUPLICATE_KEY,
          Rule.GARBLED_TEXT);

  /**
   * What a finding in the base has in common with its repetitions in translations. The base files
   * identify the table.
   */
  private record Mistake(List<Path> baseFiles, String key, Finding.Identity identity) {}

  private record Occurrence(Mistake mistake, boolean inBase) {}

  private final Map<Path, StringTable> tablesByFile = new HashMap<>();

  private InheritedFindingFilter(List<StringTable> tables) {
    for (StringTable table : tables) {
      for (Translation translation : table.baseAndTranslations()) {
        translation.files().forEach(file -> tablesByFile.put(file, table));
      }
    }
  }

  public static List<Finding> filter(List<Finding> findings, List<StringTable> tables) {
    InheritedFindingFilter filter = new InheritedFindingFilter(tables);
    Set<Mistake> baseMistakes =
        findings.stream()
            .flatMap(finding -> filter.occurrenceOf(finding).stream())
            .filter(Occurrence::inBase)
            .map(Occurrence::mistake)
            .collect(Collectors.toSet());
    return findings.stream()
        .filter(
            finding ->
                filter
                    .occurrenceOf(finding)
                    .filter(it -> !it.inBase() && baseMistakes.contains(it.mistake()))
                    .isEmpty())
        .toList();
  }

  /**
   * Returns the finding's mistake and whether it is in the base, or empty if a translation cannot
   * inherit it.
   */
  private Optional<Occurrence> occurrenceOf(Finding finding) {
    Position position = finding.position();
    String key = finding.key();
    if (position == null || key == null || !INHERITABLE_RULES.contains(finding.rule())) {
      return Optional.empty();
    }
    StringTable table = tablesByFile.get(position.path());
    if (table == null) {
      return Optional.empty();
    }
    Finding.LocaleTexts texts = finding.texts();
    boolean inBase =
        texts == null
            ? table.base().files().contains(position.path())
            : texts.locale().equals(table.base().locale());
    return Optional.of(
        new Occurrence(new Mistake(table.base().files(), key, finding.identity()), inBase));
  }
}
