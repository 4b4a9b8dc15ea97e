package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The plurals that Foundation must not be handed. Their variants cannot be seen on the device. */
final class UnsafePluralFinder {
  private UnsafePluralFinder() {}

  /** Each with its {@code locale}, {@code table} and {@code key}. */
  static List<Map<String, String>> find(List<StringTable> asRead, List<IndexedKey> keys) {
    Map<String, List<IndexedKey>> byTable =
        keys.stream().collect(Collectors.groupingBy(IndexedKey::tableName));
    List<Map<String, String>> unfit = new ArrayList<>();
    for (StringTable table : asRead) {
      for (IndexedKey key : byTable.getOrDefault(table.name(), List.of())) {
        String kinds = SwiftArgumentTypes.typeCodes(key.signature());
        for (Translation each :
            kinds.isEmpty() ? List.<Translation>of() : table.baseAndTranslations()) {
          if (each.entry(key.name()).filter(entry -> isUnsafe(entry, kinds)).isPresent()) {
            String locale = each.locale().toLanguageTag();
            unfit.add(Map.of("locale", locale, "table", table.name(), "key", key.name()));
          }
        }
      }
    }
    return unfit;
  }

  private static boolean isUnsafe(TableEntry entry, String kinds) {
    return entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
        || isUnsafe(entry.text(), kinds)
        || entry.extras().alternatives().stream().anyMatch(it -> isUnsafe(it.text(), kinds));
  }

  private static boolean isUnsafe(Text text, String kinds) {
    List<Segment.ArgumentUse> uses = text.argumentUses();
    return uses.stream().anyMatch(Segment.Plural.class::isInstance)
        && uses.stream().anyMatch(use -> !matchesTypeCodes(use, kinds));
  }

  private static boolean matchesTypeCodes(Segment.ArgumentUse use, String kinds) {
    return kinds.startsWith(
            SwiftArgumentTypes.typeCode(PrintfSpecifier.of(use.style())), use.argument() - 1)
        && use.style().sizeArguments().stream().allMatch(it -> kinds.startsWith("d", it - 1));
  }
}
