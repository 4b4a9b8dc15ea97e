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

/** Reads the values of a colour set, in each of the ways that Xcode writes them, as sRGB. */
final class ColorSetReader {
  private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,2}");
  private static final Pattern INTEGER = Pattern.compile("\\d{1,3}");
  // Xcode has written the decimal comma of its user's region.
  private static final Pattern DECIMAL =
      Pattern.compile("-?\\d*+[.,]?\\d*+(?<=\\d)([eE]-?\\d{1,2})?");

  /** From linear Display P3 to linear sRGB. Both have the white point D65. */
  private static final double[][] P3_TO_SRGB = {
    {1.2249402, -0.2249402, 0}, {-0.0420570, 1.0420570, 0}, {-0.0196376, -0.0786360, 1.0982736}
  };

  private ColorSetReader() {}

  /** Empty if the set has no colour yet, or names one of the system's. */
  static Optional<AssetCatalog.AppearanceColors> read(List<AssetSetEntry> slots)
      throws InvalidInputException {
    List<AssetSetEntry> filled =
        slots.stream().filter(it -> it.json().get("color").isPresent()).toList();
    for (AssetSetEntry slot : filled) {
      readColor(Optional.of(slot));
    }
    Optional<Rgba> light = readColor(AssetSetEntry.findBestMatch(filled, "light"));
    Optional<Rgba> dark =
        readColor(
            AssetSetEntry.findBestMatch(filled, "dark")
                .or(() -> AssetSetEntry.findBestMatch(filled, "light")));
    return light.flatMap(day -> dark.map(night -> new AssetCatalog.AppearanceColors(day, night)));
  }

  private static Optional<Rgba> readColor(Optional<AssetSetEntry> slot)
      throws InvalidInputException {
    if (slot.isEmpty()) {
      return Optional.empty();
    }
    DataNode.Dict color = slot.get().json().getDict("color");
    if (color.get("components").isEmpty()) {
      return Optional.empty();
    }
    DataNode.Dict parts = color.getDict("components");
    double[] rgb = new double[3];
    List<String> names = List.of("red", "green", "blue");
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = parseComponent(parts, parts.get("white").isPresent() ? "white" : names.get(i));
    }
    double[] srgb = toSrgb(rgb, color);
    double alpha = parts.get("alpha").isPresent() ? parseComponent(parts, "alpha") : 1;
    return Optional.of(Rgba.ofFractions(srgb[0], srgb[1], srgb[2], alpha));
  }

  private static double parseComponent(DataNode.Dict parts, String name)
      throws InvalidInputException {
    DataNode node = parts.get(name).orElse(parts);
    String text = parts.getText(name).strip();
    if (HEX.matcher(text).matches()) {
      return Integer.parseInt(text.substring(2), 16) / 255.0;
    }
    if (INTEGER.matcher(text).matches() && Integer.parseInt(text) <= 255) {
      int level = Integer.parseInt(text);
      // A bare 1 is a fraction, and so is an alpha; "1" in quotes is one of 255.
      return level == 1 && (node instanceof DataNode.Scalar || name.equals("alpha"))
          ? 1
          : level / 255.0;
    }
    // An extended colour space reaches a little beyond 0 and 1.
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
