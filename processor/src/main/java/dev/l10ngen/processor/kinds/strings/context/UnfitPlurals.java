package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.kinds.strings.accessors.SwiftTypes;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The plurals that Foundation must not be handed. Their variants cannot be seen on the device. */
final class UnfitPlurals {
  private UnfitPlurals() {}

  /** Each with its {@code locale}, {@code table} and {@code key}. */
  static List<Map<String, String>> in(List<Table> asRead, List<Key> keys) {
    Map<String, List<Key>> byTable = keys.stream().collect(Collectors.groupingBy(Key::table));
    List<Map<String, String>> unfit = new ArrayList<>();
    for (Table table : asRead) {
      for (Key key : byTable.getOrDefault(table.name(), List.of())) {
        String kinds = SwiftTypes.kinds(key.signature());
        for (Translation each : kinds.isEmpty() ? List.<Translation>of() : table.locales()) {
          if (each.entry(key.name()).filter(entry -> isUnfit(entry, kinds)).isPresent()) {
            String locale = each.locale().toLanguageTag();
            unfit.add(Map.of("locale", locale, "table", table.name(), "key", key.name()));
          }
        }
      }
    }
    return unfit;
  }

  private static boolean isUnfit(Entry entry, String kinds) {
    return entry.is(Entry.Mark.TEXT_UNKNOWN)
        || isUnfit(entry.text(), kinds)
        || entry.extras().alternatives().stream().anyMatch(it -> isUnfit(it.text(), kinds));
  }

  private static boolean isUnfit(Text text, String kinds) {
    List<Segment.Use> uses = text.uses();
    return uses.stream().anyMatch(Segment.Plural.class::isInstance)
        && uses.stream().anyMatch(use -> !fits(use, kinds));
  }

  private static boolean fits(Segment.Use use, String kinds) {
    return kinds.startsWith(SwiftTypes.kind(Specifier.of(use.style())), use.argument() - 1)
        && use.style().sizeArguments().stream().allMatch(it -> kinds.startsWith("d", it - 1));
  }
}
