package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.processor.kinds.colors.Rgba;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the colours of a colour set, in any notation that Xcode writes, and converts them to sRGB.
 */
final class ColorSetReader {
  private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,2}");
  private static final Pattern INTEGER = Pattern.compile("\\d{1,3}");
  // A comma is accepted because Xcode has been known to write the decimal separator of the user's
  // region.
  private static final Pattern DECIMAL =
      Pattern.compile("-?\\d*+[.,]?\\d*+(?<=\\d)([eE]-?\\d{1,2})?");

  /** The matrix that converts linear Display P3 to linear sRGB. Both have the white point D65. */
  private static final double[][] P3_TO_SRGB = {
    {1.2249402, -0.2249402, 0}, {-0.0420570, 1.0420570, 0}, {-0.0196376, -0.0786360, 1.0982736}
  };

  private ColorSetReader() {}

  /**
   * Returns the light and dark colours, or empty if the set has no colour yet or refers to a system
   * colour.
   */
  static Optional<AssetCatalog.AppearanceColors> read(List<AssetSetEntry> entries)
      throws InvalidInputException {
    List<AssetSetEntry> colorEntries =
        entries.stream().filter(it -> it.json().get("color").isPresent()).toList();
    for (AssetSetEntry entry : colorEntries) {
      readColor(Optional.of(entry));
    }
    Optional<Rgba> light = readColor(AssetSetEntry.findBestMatch(colorEntries, "light"));
    Optional<Rgba> dark =
        readColor(
            AssetSetEntry.findBestMatch(colorEntries, "dark")
                .or(() -> AssetSetEntry.findBestMatch(colorEntries, "light")));
    return light.flatMap(
        lightColor ->
            dark.map(darkColor -> new AssetCatalog.AppearanceColors(lightColor, darkColor)));
  }

  private static Optional<Rgba> readColor(Optional<AssetSetEntry> entry)
      throws InvalidInputException {
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    DataNode.Dict color = entry.get().json().getDict("color");
    if (color.get("components").isEmpty()) {
      return Optional.empty();
    }
    DataNode.Dict components = color.getDict("components");
    double[] rgb = new double[3];
    List<String> names = List.of("red", "green", "blue");
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] =
          parseComponent(components, components.get("white").isPresent() ? "white" : names.get(i));
    }
    double[] srgb = toSrgb(rgb, color);
    double alpha = components.get("alpha").isPresent() ? parseComponent(components, "alpha") : 1;
    return Optional.of(Rgba.ofFractions(srgb[0], srgb[1], srgb[2], alpha));
  }

  private static double parseComponent(DataNode.Dict components, String name)
      throws InvalidInputException {
    DataNode node = components.get(name).orElse(components);
    String text = components.getText(name).strip();
    if (HEX.matcher(text).matches()) {
      return Integer.parseInt(text.substring(2), 16) / 255.0;
    }
    if (INTEGER.matcher(text).matches() && Integer.parseInt(text) <= 255) {
      int level = Integer.parseInt(text);
      // An unquoted 1 and an alpha of 1 mean 100%, whereas any other quoted "1" means 1/255.
      return level == 1 && (node instanceof DataNode.Scalar || name.equals("alpha"))
          ? 1
          : level / 255.0;
    }
    // In an extended colour space, a component can be slightly below 0 or above 1.
    double fraction =
        DECIMAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    if (Math.abs(fraction) <= 10) {
      return fraction;
    }
    throw new InvalidInputException(
        AssetCatalogProblems.INVALID_COLOR_COMPONENT.at(node.position(), name, text));
  }

  private static double[] toSrgb(double[] rgb, DataNode.Dict color) throws InvalidInputException {
    String space = color.getText("color-space");
    return switch (space) {
      case "", "srgb", "extended-srgb", "gray-gamma-22", "extended-gray" -> rgb;
      case "extended-linear-srgb" -> Arrays.stream(rgb).map(ColorSetReader::gammaEncode).toArray();
      case "display-p3" ->
          Stream.of(P3_TO_SRGB)
              .mapToDouble(
                  row -> IntStream.range(0, 3).mapToDouble(i -> row[i] * gammaDecode(rgb[i])).sum())
              .map(ColorSetReader::gammaEncode)
              .toArray();
      default ->
          throw new InvalidInputException(
              AssetCatalogProblems.UNKNOWN_COLOR_SPACE.at(color.position(), space));
    };
  }

  private static double gammaDecode(double encoded) {
    return encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
  }

  private static double gammaEncode(double linear) {
    return linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
  }
}
