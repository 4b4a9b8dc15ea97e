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

/**
 * Finds the plurals that are unsafe to pass to Foundation, because they are unreadable or do not
 * match the key's arguments. Generated code needs this list because it cannot inspect a plural's
 * variants on the device.
 */
final class UnsafePluralFinder {
  private UnsafePluralFinder() {}

  /** Returns the {@code locale}, {@code table} and {@code key} of each unsafe plural. */
  static List<Map<String, String>> find(List<StringTable> asRead, List<IndexedKey> keys) {
    Map<String, List<IndexedKey>> keysByTable =
        keys.stream().collect(Collectors.groupingBy(IndexedKey::tableName));
    List<Map<String, String>> unsafePlurals = new ArrayList<>();
    for (StringTable table : asRead) {
      for (IndexedKey key : keysByTable.getOrDefault(table.name(), List.of())) {
        String typeCodes = SwiftArgumentTypes.typeCodes(key.signature());
        for (Translation translation :
            typeCodes.isEmpty() ? List.<Translation>of() : table.baseAndTranslations()) {
          if (translation
              .entry(key.name())
              .filter(entry -> isUnsafe(entry, typeCodes))
              .isPresent()) {
            String locale = translation.locale().toLanguageTag();
            unsafePlurals.add(Map.of("locale", locale, "table", table.name(), "key", key.name()));
          }
        }
      }
    }
    return unsafePlurals;
  }

  private static boolean isUnsafe(TableEntry entry, String typeCodes) {
    return entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
        || isUnsafe(entry.text(), typeCodes)
        || entry.extras().alternatives().stream().anyMatch(it -> isUnsafe(it.text(), typeCodes));
  }

  private static boolean isUnsafe(Text text, String typeCodes) {
    List<Segment.ArgumentUse> uses = text.argumentUses();
    return uses.stream().anyMatch(Segment.Plural.class::isInstance)
        && uses.stream().anyMatch(use -> !matchesTypeCodes(use, typeCodes));
  }

  private static boolean matchesTypeCodes(Segment.ArgumentUse use, String typeCodes) {
    return typeCodes.startsWith(
            SwiftArgumentTypes.typeCode(PrintfSpecifier.of(use.style())), use.argument() - 1)
        && use.style().sizeArguments().stream().allMatch(it -> typeCodes.startsWith("d", it - 1));
  }
}
