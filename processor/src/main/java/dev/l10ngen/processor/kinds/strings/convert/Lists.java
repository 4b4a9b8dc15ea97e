package dev.l10ngen.processor.kinds.strings.convert;

import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Gives each item of a list a key of its own, for a target that has no lists. */
final class Lists {
  private Lists() {}

  static Table spread(Table table, Losses losses) {
    Map<String, String> stems = new HashMap<>();
    for (Entry entry : table.base().entries()) {
      if (entry.is(Entry.Mark.LIST)) {
        String stem = freeStem(entry.key() + ".", table.base());
        stems.put(entry.key(), stem);
        losses.add(Losses.LIST, "", entry.key(), table.base().locale(), entry.position(), stem + 0);
      }
    }
    if (stems.isEmpty()) {
      return table;
    }
    UnaryOperator<Translation> spread = it -> spread(it, table.base(), stems, losses);
    return new Table(
        table.name(),
        table.layout(),
        table.forCode(),
        spread.apply(table.base()),
        table.translations().stream().map(spread).toList(),
        table.absent(),
        new Inheritance(table.inheritance().parents(), table.inheritance().root().map(spread)));
  }

  private static String freeStem(String stem, Translation base) {
    return base.byKey().keySet().stream().anyMatch(it -> it.startsWith(stem))
        ? freeStem(stem + "item.", base)
        : stem;
  }

  private static Translation spread(
      Translation translation, Translation base, Map<String, String> stems, Losses losses) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Entry entry : translation.entries()) {
      String stem = stems.get(entry.key());
      if (stem == null) {
        entries.put(entry.key(), entry);
        continue;
      }
      List<String> items = entry.text().items();
      int expected = base.entry(entry.key()).orElseThrow().text().items().size();
      if (items.size() != expected) {
        losses.add(
            Losses.LENGTH,
            translation.locale(),
            entry.key(),
            translation.locale(),
            entry.position(),
            items.size(),
            translation.locale(),
            expected);
      }
      Set<Entry.Mark> marks =
          entry.marks().stream().filter(it -> it != Entry.Mark.LIST).collect(Collectors.toSet());
      for (int i = 0; i < items.size(); i++) {
        Text text = Text.literal(new Quote(items.get(i), entry.position()), entry.text().syntax());
        entries.put(
            stem + i,
            new Entry(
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
