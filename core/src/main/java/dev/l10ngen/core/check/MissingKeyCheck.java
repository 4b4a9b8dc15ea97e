package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.TableEntry;
import java.util.List;
import java.util.stream.Stream;

/** Reports base keys that a locale neither defines nor inherits. */
record MissingKeyCheck(ParseErrorIndex parseErrors) implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.localeComparisons().stream()
        .filter(localeComparison -> !parseErrors.hasErrorsIn(localeComparison.translation()))
        .flatMap(
            localeComparison ->
                findMissingKeys(localeComparison, tableComparison.table().isSingleFile()));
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
   * Returns the locale's file with the same extension as the file that defines the key, or else its
   * first file.
   */
  private static Position expectedFileFor(TableEntry base, List<Position> files) {
    for (Position file : files.subList(1, files.size())) {
      if (Folders.extensionOf(file.path()).equals(Folders.extensionOf(base.position().path()))) {
        return file;
      }
    }
    return files.get(0);
  }
}
