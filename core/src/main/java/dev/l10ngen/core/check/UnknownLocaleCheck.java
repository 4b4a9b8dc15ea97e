package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports locale names that are well-formed but are not a known language, such as {@code jp}.
 * Malformed names are reported when the files are read.
 */
final class UnknownLocaleCheck implements TableCheck {
  // A locale's folder contains many tables, but must be reported only once.
  private final Set<Finding> reported = new HashSet<>();

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.table().baseAndTranslations().stream()
        .filter(translation -> !LocaleNames.isLanguage(translation.locale()))
        .map(
            translation ->
                CheckProblems.UNKNOWN_LOCALE
                    .at(
                        positionOf(translation, tableComparison.table().layout()),
                        translation.locale())
                    .withTexts(new Finding.LocaleTexts(translation.locale(), "", "")))
        .filter(reported::add);
  }

  private static Position positionOf(Translation translation, StringTable.Layout layout) {
    Path file = translation.files().get(0);
    return switch (layout) {
      case SINGLE_FILE ->
          translation.entries().stream()
              .findFirst()
              .map(TableEntry::position)
              .orElse(Position.of(file));
      case FILE_PER_LOCALE -> Position.of(file);
      case FOLDER_PER_LOCALE -> Position.of(Folders.parentOf(file));
    };
  }
}
