package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reports base keys that a locale neither defines nor inherits. */
record MissingKeyCheck(ParseErrorIndex parseErrors) implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    StringTable table = tableComparison.table();
    List<TableComparison.LocaleComparison> incomplete =
        tableComparison.localeComparisons().stream()
            .filter(
                it -> !it.missingEntries().isEmpty() && !parseErrors.hasErrorsIn(it.translation()))
            .toList();
    if (incomplete.isEmpty()) {
      return Stream.of();
    }
    Set<String> exemptKeys = new HashSet<>();
    Map<String, Finding> causesByKey = new HashMap<>();
    for (List<TableEntry> entries : UntranslatedFiles.entriesByFile(tableComparison)) {
      Path file = entries.get(0).position().path();
      if (UntranslatedFiles.isUntranslatableName(Folders.nameOf(file))) {
        entries.forEach(it -> exemptKeys.add(it.key()));
      } else if (entries.size() > 1 || incomplete.size() > 1) {
        Finding cause = UntranslatedFiles.fileFinding(table, file);
        entries.forEach(it -> causesByKey.put(it.key(), cause));
      }
    }
    return incomplete.stream()
        .flatMap(localeComparison -> findMissingKeys(localeComparison, table.isSingleFile()))
        .filter(it -> !exemptKeys.contains(it.key()))
        .map(
            it -> {
              Finding cause = causesByKey.get(it.key());
              return cause == null ? it : it.withCause(cause);
            });
  }

  private static Stream<Finding> findMissingKeys(
      TableComparison.LocaleComparison localeComparison, boolean isCatalog) {
    List<Position> files =
        localeComparison.translation().files().stream().map(Position::of).toList();
    String tag = localeComparison.locale().toLanguageTag();
    return localeComparison.missingEntries().stream()
        .map(
            base -> {
              String text = base.displayText();
              return CheckProblems.MISSING_KEY
                  .at(
                      isCatalog ? base.position() : expectedFileFor(base, files),
                      base.key(),
                      tag,
                      text)
                  .withKey(base.key())
                  .withTexts(new Finding.LocaleTexts(localeComparison.locale(), text, ""));
            });
  }

  /**
   * Returns the locale's file with the same name as the file that defines the key, or else with the
   * same extension, or else its first file.
   */
  private static Position expectedFileFor(TableEntry base, List<Position> files) {
    if (files.size() == 1) {
      return files.get(0);
    }
    Path baseFile = base.position().path();
    return Stream.concat(
            files.stream().filter(it -> Folders.nameOf(it.path()).equals(Folders.nameOf(baseFile))),
            files.stream()
                .filter(it -> Folders.extensionOf(it.path()).equals(Folders.extensionOf(baseFile))))
        .findFirst()
        .orElse(files.get(0));
  }
}
