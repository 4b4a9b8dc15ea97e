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

/** A well-formed name that is no language, such as {@code jp}. The readers find the rest. */
final class UnknownLocaleCheck implements TableCheck {
  // A folder holds many tables, and is reported once.
  private final Set<Finding> reported = new HashSet<>();

  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.table().baseAndTranslations().stream()
        .filter(translation -> !LocaleNames.isKnown(translation.locale()))
        .map(
            translation ->
                CheckProblems.UNKNOWN_LOCALE
                    .at(positionOf(translation, survey.table().layout()), translation.locale())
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
