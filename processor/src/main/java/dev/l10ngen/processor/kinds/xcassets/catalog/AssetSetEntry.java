package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One entry in the {@code Contents.json} of an asset, with the conditions under which it applies.
 *
 * @param luminosity "light", "dark", or "" for any appearance
 * @param conditionWeight the weighted count of its other conditions, such as a device, a language
 *     or high contrast
 */
record AssetSetEntry(DataNode.Dict json, int scale, String luminosity, int conditionWeight) {
  private static final Set<String> NON_CONDITION_KEYS =
      Set.of("filename", "color", "scale", "appearances", "universal-type-identifier");
  private static final Set<String> DEFAULT_VALUES = Set.of("universal", "sRGB", "left-to-right");
  private static final Pattern SCALE = Pattern.compile("[1-9]x");
  private static final int OTHER_APPEARANCE_PENALTY = 100;

  static AssetSetEntry of(DataNode.Dict entry) throws InvalidInputException {
    String scale = entry.getText("scale");
    if (!scale.isEmpty() && !SCALE.matcher(scale).matches()) {
      throw new InvalidInputException(
          AssetCatalogProblems.INVALID_SCALE.at(entry.position(), scale));
    }
    int conditionWeight = 0;
    for (DataNode.Member member : entry.members()) {
      if (!NON_CONDITION_KEYS.contains(member.name())
          && member.value() instanceof DataNode.StringValue text
          && !DEFAULT_VALUES.contains(text.value())) {
        conditionWeight += member.name().equals("idiom") ? 1 : 2;
      }
    }
    String luminosity = "";
    for (DataNode item : entry.getItems("appearances")) {
      DataNode.Dict appearance = item.asDict("an appearance");
      if (appearance.getText("appearance").equals("luminosity")) {
        luminosity = appearance.getText("value");
      } else {
        conditionWeight += OTHER_APPEARANCE_PENALTY;
      }
    }
    return new AssetSetEntry(
        entry, scale.isEmpty() ? 0 : scale.charAt(0) - '0', luminosity, conditionWeight);
  }

  /**
   * Returns the entry that a device with default settings would use: the least specific one for
   * this luminosity, or else one for any luminosity.
   */
  static Optional<AssetSetEntry> findBestMatch(List<AssetSetEntry> entries, String luminosity) {
    return entries.stream()
        .filter(entry -> entry.luminosity.isEmpty() || entry.luminosity.equals(luminosity))
        .min(
            Comparator.comparing(
                    (AssetSetEntry entry) -> entry.conditionWeight >= OTHER_APPEARANCE_PENALTY)
                .thenComparing(entry -> entry.luminosity.isEmpty())
                .thenComparing(AssetSetEntry::conditionWeight));
  }
}
