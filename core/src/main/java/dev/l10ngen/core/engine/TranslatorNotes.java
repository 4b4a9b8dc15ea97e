package dev.l10ngen.core.engine;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.model.StringTable;
import java.util.List;

/** Keeps the notes for translators, such as {@code qqq.lproj}, from being taken for a locale. */
final class TranslatorNotes {
  private TranslatorNotes() {}

  static StringTable removeFrom(StringTable table) {
    return table.withoutLocales(it -> LocaleNames.isTranslatorNotes(it.getLanguage()));
  }

  /** Returns the findings without the warnings from reading the notes, which are free prose. */
  static List<Finding> removeWarnings(List<Finding> findings) {
    return findings.stream()
        .filter(
            it ->
                it.isError()
                    || it.texts() == null
                    || !LocaleNames.isTranslatorNotes(it.texts().locale().getLanguage()))
        .toList();
  }
}
