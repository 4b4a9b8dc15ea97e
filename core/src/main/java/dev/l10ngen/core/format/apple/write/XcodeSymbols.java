package dev.l10ngen.core.format.apple.write;

import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.PrintfConversion;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the keys of a catalog for which Xcode 26 cannot generate a Swift symbol, which fails the
 * app's build. Apple does not document how it derives a name, so a doubtful key counts too.
 */
final class XcodeSymbols {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("%%|%(?:\\d++\\$)?+(?:#@\\w++@|[-+#0-9.*]*+[hlqztjL]{0,2}+[@a-zA-Z])");
  private static final Pattern NOT_IN_NAME = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final Set<String> UNUSABLE_NAMES = Set.of("", "self", "type", "protocol", "init");
  private static final Set<PrintfConversion> CONVERSIONS_WITH_SWIFT_TYPE =
      EnumSet.of(
          PrintfConversion.OBJECT,
          PrintfConversion.NUMBER_OBJECT,
          PrintfConversion.SIGNED,
          PrintfConversion.UNSIGNED,
          PrintfConversion.FIXED,
          PrintfConversion.GENERAL);

  private XcodeSymbols() {}

  static Set<String> findKeysWithoutSymbol(Translation base) {
    Map<String, List<TableEntry>> entriesByName =
        base.entries().stream().collect(Collectors.groupingBy(it -> foldedNameOf(it.key())));
    Set<String> keys = new HashSet<>();
    entriesByName.forEach(
        (name, entries) ->
            entries.stream()
                .filter(
                    it -> entries.size() > 1 || UNUSABLE_NAMES.contains(name) || !hasSwiftTypes(it))
                .forEach(it -> keys.add(it.key())));
    return keys;
  }

  /** Returns what tells symbols apart: "Loading…" and "loading" both give "loading". */
  private static String foldedNameOf(String key) {
    return NOT_IN_NAME
        .matcher(PLACEHOLDER.matcher(key).replaceAll(""))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  private static boolean hasSwiftTypes(TableEntry entry) {
    return entry.text().argumentUses().stream()
        .allMatch(
            it ->
                CONVERSIONS_WITH_SWIFT_TYPE.contains(PrintfSpecifier.of(it.style()).conversion()));
  }
}
