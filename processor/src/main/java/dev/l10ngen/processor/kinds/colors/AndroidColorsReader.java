package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlElementReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Reads the colour definitions of an Android resource file, such as {@code res/values/colors.xml}.
 */
final class AndroidColorsReader {
  private static final String REFERENCE_PREFIX = "@color/";
  // Android's other built-in colours are omitted because they differ between versions. Transparent
  // is all zeros in both RGBA and ARGB.
  private static final Map<String, String> PLATFORM_COLORS =
      Map.of(
          "@android:color/black", "#000000",
          "@android:color/white", "#ffffff",
          "@android:color/transparent", "#00000000");

  private AndroidColorsReader() {}

  /**
   * Returns whether the file is XML in an Android values folder, where colours have the alpha
   * first.
   */
  static boolean isValuesResource(Path file) {
    return Folders.extensionOf(file).equals("xml")
        && Folders.isAndroidValuesFolder(Folders.parentOf(file));
  }

  static List<ColorDefinition> read(SourceFile file) throws InvalidInputException {
    XmlElement root = XmlElementReader.read(file);
    if (!root.name().equals("resources")) {
      throw new InvalidInputException(
          ColorProblems.UNEXPECTED_ROOT_ELEMENT.at(root.position(), root.name()));
    }
    return root.children().stream()
        .filter(AndroidColorsReader::isColor)
        .map(AndroidColorsReader::parseDefinition)
        .toList();
  }

  private static boolean isColor(XmlElement element) {
    return element.name().equals("color")
        || (element.name().equals("item") && element.attribute("type").orElse("").equals("color"));
  }

  private static ColorDefinition parseDefinition(XmlElement element) {
    String name = TextPaletteReader.trim(element.attribute("name").orElse(""));
    String value = TextPaletteReader.trim(element.text());
    return value.startsWith(REFERENCE_PREFIX)
        ? new ColorDefinition(
            name, value.substring(REFERENCE_PREFIX.length()), true, element.position())
        : new ColorDefinition(
            name, PLATFORM_COLORS.getOrDefault(value, value), false, element.position());
  }
}
