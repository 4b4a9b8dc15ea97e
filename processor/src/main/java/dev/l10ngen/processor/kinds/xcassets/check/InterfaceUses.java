package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Xml;
import dev.l10ngen.processor.input.XmlElement;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the images and colours that a storyboard or a xib names. */
final class InterfaceUses {
  private final Set<String> ownOrSystem = new HashSet<>();
  private final List<AssetUse> uses = new ArrayList<>();

  private InterfaceUses() {}

  static boolean isInterface(Path file) {
    return List.of("storyboard", "xib").contains(Folders.extensionOf(file));
  }

  static List<AssetUse> in(InputFile file) throws Refusal {
    InterfaceUses found = new InterfaceUses();
    found.visit(Xml.read(file.text()));
    return found.uses.stream()
        .filter(use -> use.type() != AssetType.IMAGE || !found.ownOrSystem.contains(use.name()))
        .toList();
  }

  private void visit(XmlElement element) {
    String name = element.attribute("name").orElse("");
    boolean system = element.attribute("catalog").isPresent();
    if (element.name().equals("image")) {
      // The list of resources says which are symbols, and holds the bytes of embedded pictures.
      if (system || !element.children().isEmpty()) {
        ownOrSystem.add(name);
      }
    } else if (element.name().equals("color") && !system) {
      add(AssetType.COLOR, name, element);
    } else if (element.attribute("type").orElse("").equals("image")) {
      add(AssetType.IMAGE, element.attribute("value").orElse(""), element);
    }
    element
        .attributes()
        .forEach(
            (key, value) -> {
              if (namesImage(key, value) && !(system && key.equals("image"))) {
                add(AssetType.IMAGE, value, element);
              }
            });
    element.children().forEach(this::visit);
  }

  private static boolean namesImage(String key, String value) {
    return (key.equals("image") || key.endsWith("Image")) && !List.of("YES", "NO").contains(value);
  }

  private void add(AssetType type, String name, XmlElement element) {
    if (!name.isEmpty()) {
      uses.add(new AssetUse(type, name, element.position()));
    }
  }
}
