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

/**
 * Replaces each list with one key per item, for a target that has no lists. For example, {@code
 * planets} becomes {@code planets.0}, {@code planets.1} and so on.
 */
final class ListFlattener {
  private ListFlattener() {}

  static StringTable flatten(StringTable table, ConversionLosses losses) {
    Map<String, String> prefixes = new HashMap<>();
    for (TableEntry entry : table.base().entries()) {
      if (entry.hasFlag(TableEntry.EntryFlag.LIST)) {
        String prefix = findUnusedPrefix(entry.key() + ".", table.base());
        prefixes.put(entry.key(), prefix);
        losses.add(
            ConversionLosses.FLATTENED_LIST,
            "",
            entry.key(),
            table.base().locale(),
            entry.position(),
            prefix + 0);
      }
    }
    if (prefixes.isEmpty()) {
      return table;
    }
    UnaryOperator<Translation> flattener = it -> flatten(it, table.base(), prefixes, losses);
    return new StringTable(
        table.name(),
        table.layout(),
        table.usedByCode(),
        flattener.apply(table.base()),
        table.translations().stream().map(flattener).toList(),
        table.missingFiles(),
        new LocaleInheritance(
            table.inheritance().parentResolver(),
            table.inheritance().rootTranslation().map(flattener)));
  }

  private static String findUnusedPrefix(String prefix, Translation base) {
    return base.entriesByKey().keySet().stream().anyMatch(it -> it.startsWith(prefix))
        ? findUnusedPrefix(prefix + "item.", base)
        : prefix;
  }

  private static Translation flatten(
      Translation translation,
      Translation base,
      Map<String, String> prefixes,
      ConversionLosses losses) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (TableEntry entry : translation.entries()) {
      String prefix = prefixes.get(entry.key());
      if (prefix == null) {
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
      Set<TableEntry.EntryFlag> flags =
          entry.flags().stream()
              .filter(it -> it != TableEntry.EntryFlag.LIST)
              .collect(Collectors.toSet());
      for (int i = 0; i < items.size(); i++) {
        Text text =
            Text.literal(new SourceText(items.get(i), entry.position()), entry.text().syntax());
        entries.put(
            prefix + i,
            new TableEntry(
                prefix + i,
                entry.position(),
                text,
                i == 0 ? new Comments(entry.comments().documentation(), "") : Comments.NONE,
                flags));
      }
    }
    return new Translation(translation.locale(), translation.files(), entries);
  }
}
