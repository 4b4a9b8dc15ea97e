package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.settings.OptionValues;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The options that specify how colour palettes are read.
 *
 * @param format the order of the components in a hexadecimal colour, or empty if it depends on the
 *     type of file
 */
public record ColorOptions(Optional<ColorFormat> format) {
  private static final String COLOR_FORMAT = "colorFormat";

  static final List<String> NAMES = List.of(COLOR_FORMAT, OptionValues.ENCODING);
  static final ColorOptions DEFAULT = new ColorOptions(Optional.of(ColorFormat.RGBA));

  static ColorOptions parse(OptionValues values) throws InvalidInputException {
    Optional<String> name = values.text(COLOR_FORMAT);
    if (name.isPresent()) {
      return new ColorOptions(Optional.of(ColorFormat.fromName(name.get())));
    }
    return values.defaults() == OptionValues.Defaults.BUILD
        ? new ColorOptions(Optional.empty())
        : DEFAULT;
  }

  /** Returns the format of one file. Android's resource files have the alpha first. */
  ColorFormat formatOf(Path file) {
    return format.orElse(
        AndroidColorsReader.isValuesResource(file) ? ColorFormat.ARGB : ColorFormat.RGBA);
  }
}
