package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.locale.LocaleNames;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** A well-formed name that is no language, such as {@code jp}. The readers find the rest. */
final class UnknownLocale implements Check {
  // A folder holds many tables, and is reported once.
  private final Set<Finding> reported = new HashSet<>();

  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.table().locales().stream()
        .filter(translation -> !LocaleNames.isKnown(translation.locale()))
        .map(
            translation ->
                CheckProblems.UNKNOWN_LOCALE
                    .at(place(translation, survey.table().layout()), translation.locale())
                    .in(new Finding.Wording(translation.locale(), "", "")))
        .filter(reported::add);
  }

  private static Position place(Translation translation, Table.Layout layout) {
    Path file = translation.files().get(0);
    return switch (layout) {
      case ONE_FILE ->
          translation.entries().stream().findFirst().map(Entry::position).orElse(Position.of(file));
      case FILE_FOR_EACH_LOCALE -> Position.of(file);
      case FOLDER_FOR_EACH_LOCALE -> Position.of(Folders.parentOf(file));
    };
  }
}
