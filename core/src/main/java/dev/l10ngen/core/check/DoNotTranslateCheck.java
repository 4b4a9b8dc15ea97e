package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.TableEntry;
import java.util.stream.Stream;

/**
 * Reports a locale that changes the text of a key that is marked as not translatable. Such a text
 * is often the name of a preference or an address, and the app gets the changed one.
 */
final class DoNotTranslateCheck implements TableCheck {
  private static final Problem TRANSLATED =
      new Problem(
          Rule.DO_NOT_TRANSLATE,
          "\"{0}\" is marked as not translatable, but has another text in {1}",
          "Delete the translation, or remove the mark from the base. Until then, {1} gets the translation.");

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    // A catalog has one mark for all locales. Elsewhere, a locale's own mark says that a developer
    // has set its value on purpose.
    boolean sharesMark = tableComparison.table().isSingleFile();
    return tableComparison.comparisons().stream()
        .filter(
            it ->
                it.base().hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)
                    && !it.isBase()
                    && !it.base().displayText().isBlank()
                    && it.alternativeLabel().isEmpty()
                    && (sharesMark || !it.entry().hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE))
                    && !it.entry().displayText().equals(it.base().displayText()))
        .map(it -> it.createFinding(TRANSLATED, it.entry().position(), it.locale()));
  }
}
