package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.TableEntry;
import java.util.List;
import java.util.stream.Stream;

/** A key that a locale neither has nor inherits. */
record MissingKeyCheck(ParseErrorIndex parseErrors) implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.localeComparisons().stream()
        .filter(side -> !parseErrors.hasErrorsIn(side.translation()))
        .flatMap(side -> findMissingKeys(side, survey.table().isSingleFile()));
  }

  private static Stream<Finding> findMissingKeys(
      TableComparison.LocaleComparison side, boolean catalog) {
    List<Position> files = side.translation().files().stream().map(Position::of).toList();
    String tag = side.locale().toLanguageTag();
    return side.missingEntries().stream()
        .map(
            base -> {
              String text = base.displayText();
              return CheckProblems.MISSING_KEY
                  .at(
                      catalog ? base.position() : expectedFileFor(base, files),
                      base.key(),
                      tag,
                      text)
                  .withKey(base.key())
                  .withTexts(new Finding.LocaleTexts(side.locale(), text, ""));
            });
  }

  /** The locale's file of the same kind as the one that defines the key, if it has one. */
  private static Position expectedFileFor(TableEntry base, List<Position> files) {
    for (Position file : files.subList(1, files.size())) {
      if (Folders.extensionOf(file.path()).equals(Folders.extensionOf(base.position().path()))) {
        return file;
      }
    }
    return files.get(0);
  }
}
