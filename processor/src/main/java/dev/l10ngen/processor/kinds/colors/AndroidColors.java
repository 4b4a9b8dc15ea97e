package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Xml;
import dev.l10ngen.processor.input.XmlElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads the colours of an Android resource file. */
final class AndroidColors {
  private static final String REFERENCE = "@color/";
  // The platform's other colours differ between its versions. Transparent is 0 in either format.
  private static final Map<String, String> PLATFORM =
      Map.of(
          "@android:color/black", "#000000",
          "@android:color/white", "#ffffff",
          "@android:color/transparent", "#00000000");

  private AndroidColors() {}

  /** Whether a file lies where Android reads it, with the alpha first. */
  static boolean isResource(Path file) {
    return Folders.extensionOf(file).equals("xml") && Folders.isValues(Folders.parentOf(file));
  }

  static List<Definition> read(SourceFile file) throws Refusal {
    XmlElement root = Xml.read(file);
    if (!root.name().equals("resources")) {
      throw new Refusal(ColorProblems.NOT_RESOURCES.at(root.position(), root.name()));
    }
    return root.children().stream()
        .filter(AndroidColors::isColor)
        .map(AndroidColors::definition)
        .toList();
  }

  private static boolean isColor(XmlElement element) {
    return element.name().equals("color")
        || (element.name().equals("item") && element.attribute("type").orElse("").equals("color"));
  }

  private static Definition definition(XmlElement element) {
    String name = ColorText.trim(element.attribute("name").orElse(""));
    String value = ColorText.trim(element.text());
    return value.startsWith(REFERENCE)
        ? new Definition(name, value.substring(REFERENCE.length()), true, element.position())
        : new Definition(name, PLATFORM.getOrDefault(value, value), false, element.position());
  }
}
