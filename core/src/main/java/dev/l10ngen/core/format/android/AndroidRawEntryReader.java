package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.format.RawEntryReader;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlElementReader;
import dev.l10ngen.core.io.XmlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads every resource of an Android file, of any type and product, to verify a change to it. */
final class AndroidRawEntryReader implements RawEntryReader {
  @Override
  public Map<String, Object> read(InputFile file) throws InvalidInputException {
    Map<String, Object> resources = new HashMap<>();
    for (XmlElement element : XmlElementReader.readWithEntities(file.decode()).children()) {
      String name = element.attribute("name").orElse("").strip();
      String key =
          AndroidResourceFile.typeOf(element)
              .map(type -> type.qualify(name))
              .orElse(element.name() + "/" + name);
      // A name has several elements if it has several products.
      resources.merge(key, toPlainValue(element), List::of);
    }
    return resources;
  }

  @Override
  public boolean isNamedBy(String entryKey, Set<String> keys) {
    return keys.contains(entryKey)
        || (entryKey.matches("(?s)(string|plurals|array)\\..*")
            && keys.contains(entryKey.substring(entryKey.indexOf('.') + 1)));
  }

  private static Object toPlainValue(XmlElement element) {
    List<Object> parts = new ArrayList<>(List.of(element.name(), element.attributes()));
    // The parser splits a text wherever its buffer ends, so adjacent pieces are joined.
    StringBuilder text = new StringBuilder();
    for (XmlNode node : element.content()) {
      if (node instanceof XmlNode.Characters characters) {
        text.append(characters.text());
      } else if (node instanceof XmlElement child) {
        parts.addAll(List.of(text.toString(), toPlainValue(child)));
        text.setLength(0);
      }
    }
    parts.add(text.toString());
    return parts;
  }
}
