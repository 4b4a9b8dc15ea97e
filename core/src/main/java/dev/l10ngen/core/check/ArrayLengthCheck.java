package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reports a translated array with another number of items than its base. Code that reads an item by
 * its index then throws, or shows the wrong one.
 */
public final class ArrayLengthCheck implements TableCheck {
  private static final Problem OTHER_LENGTH =
      new Problem(
          Rule.ARRAY_LENGTH,
          "the length of \"{0}\" is {1} in {3}, but {2} in the base",
          "Translate each item of the base, in its order. Until then, {3} gets the fallback list.");

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisonsWithPlaceholders().stream()
        .filter(it -> hasOtherLength(it.base(), it.entry()) && !it.isEmptyTranslation())
        .map(
            it ->
                it.createFinding(
                    OTHER_LENGTH,
                    it.entry().position(),
                    it.entry().text().listItems().size(),
                    it.base().text().listItems().size(),
                    it.locale()));
  }

  /** Returns the table without these arrays, so that their readers get the fallback list. */
  public static StringTable removeMismatchedArrays(StringTable table) {
    Map<String, TableEntry> arrays = new HashMap<>();
    table.base().entries().stream()
        .filter(it -> it.hasFlag(TableEntry.EntryFlag.LIST))
        .forEach(it -> arrays.put(it.key(), it));
    if (arrays.isEmpty()) {
      return table;
    }
    Predicate<TableEntry> mismatched =
        entry -> {
          TableEntry base = arrays.get(entry.key());
          return base != null && hasOtherLength(base, entry);
        };
    return table.withTranslations(
        table.base(),
        table.translations().stream().map(it -> it.withoutEntries(mismatched)).toList());
  }

  /**
   * An array may differ on purpose if its comment ignores the rule. An empty or untranslatable base
   * is a default that each locale fills as it needs.
   */
  static boolean hasOtherLength(TableEntry base, TableEntry entry) {
    return base.hasFlag(TableEntry.EntryFlag.LIST)
        && entry.hasFlag(TableEntry.EntryFlag.LIST)
        && !base.hasFlag(TableEntry.EntryFlag.DO_NOT_TRANSLATE)
        && !base.text().segments().isEmpty()
        && base.text().listItems().size() != entry.text().listItems().size()
        && !Rule.ARRAY_LENGTH.isAmong(EntrySuppressions.ignoredRuleIds(base.comments()))
        && !Rule.ARRAY_LENGTH.isAmong(EntrySuppressions.ignoredRuleIds(entry.comments()));
  }
}
