package dev.l10ngen.core.convert;

import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gives each item of a list a key of its own, for a target that has no lists. */
final class ListFlattener {
  private ListFlattener() {}

  static StringTable flatten(StringTable table, ConversionLosses losses) {
    Map<String, String> stems = new HashMap<>();
    for (TableEntry entry : table.base().entries()) {
      if (entry.hasFlag(TableEntry.EntryFlag.LIST)) {
        String stem = findUnusedPrefix(entry.key() + ".", table.base());
        stems.put(entry.key(), stem);
        losses.add(
            ConversionLosses.FLATTENED_LIST,
            "",
            entry.key(),
            table.base().locale(),
            entry.position(),
            stem + 0);
      }
    }
    if (stems.isEmpty()) {
      return table;
    }
    UnaryOperator<Translation> spread = it -> flatten(it, table.base(), stems, losses);
    return new StringTable(
        table.name(),
        table.layout(),
        table.usedByCode(),
        spread.apply(table.base()),
        table.translations().stream().map(spread).toList(),
        table.missingFiles(),
        new LocaleInheritance(
            table.inheritance().parentResolver(),
            table.inheritance().rootTranslation().map(spread)));
  }

  private static String findUnusedPrefix(String stem, Translation base) {
    return base.entriesByKey().keySet().stream().anyMatch(it -> it.startsWith(stem))
        ? findUnusedPrefix(stem + "item.", base)
        : stem;
  }

  private static Translation flatten(
      Translation translation,
      Translation base,
      Map<String, String> stems,
      ConversionLosses losses) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (TableEntry entry : translation.entries()) {
      String stem = stems.get(entry.key());
      if (stem == null) {
        entries.put(entry.key(), entry);
        continue;
      }
      List<String> items = entry.text().listItems();
      int expected = base.entry(entry.key()).orElseThrow().text().listItems().size();
      if (items.size() != expected) {
        losses.add(
            ConversionLosses.LIST_LENGTH_MISMATCH,
            translation.locale(),
            entry.key(),
            translation.locale(),
            entry.position(),
            items.size(),
            translation.locale(),
            expected);
      }
      Set<TableEntry.EntryFlag> marks =
          entry.flags().stream()
              .filter(it -> it != TableEntry.EntryFlag.LIST)
              .collect(Collectors.toSet());
      for (int i = 0; i < items.size(); i++) {
        Text text =
            Text.literal(new SourceText(items.get(i), entry.position()), entry.text().syntax());
        entries.put(
            stem + i,
            new TableEntry(
                stem + i,
                entry.position(),
                text,
                i == 0 ? new Comments(entry.comments().documentation(), "") : Comments.NONE,
                marks));
      }
    }
    return new Translation(translation.locale(), translation.files(), entries);
  }
}
