package dev.l10ngen.processor.kinds.coredata;

import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An element of a model's file, read in the ways that such a file spells its values. */
record Element(XmlElement xml) {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
  private static final Pattern FRACTION =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** Makes something of an element. */
  interface Reader<T> {
    T read(Element element) throws Refusal;
  }

  <T> List<T> each(String name, Reader<T> reader) throws Refusal {
    List<T> all = new ArrayList<>();
    for (XmlElement child : xml.children()) {
      if (child.name().equals(name)) {
        all.add(reader.read(new Element(child)));
      }
    }
    return all;
  }

  /** The elements of this name in a child that only holds them. */
  <T> List<T> eachIn(String holder, String name, Reader<T> reader) throws Refusal {
    return each(holder, it -> it.each(name, reader)).stream().flatMap(List::stream).toList();
  }

  String required(String name) throws Refusal {
    return xml.attribute(name).orElseThrow(() -> lacks(name));
  }

  Refusal lacks(String name) {
    return new Refusal(ModelProblems.LACKS.at(xml.position(), xml.name(), name));
  }

  String text(String name) {
    return xml.attribute(name).orElse("");
  }

  boolean flag(String name, boolean otherwise) {
    return typed(text(name)) instanceof Boolean flag ? flag : otherwise;
  }

  long number(String name) {
    return typed(text(name)) instanceof Long number ? number : 0;
  }

  Map<String, Object> userInfo() throws Refusal {
    Map<String, Object> info = SwiftOrder.map();
    eachIn("userInfo", "entry", it -> Map.entry(it.required("key"), typed(it.required("value"))))
        .forEach(entry -> info.put(entry.getKey(), entry.getValue()));
    return info;
  }

  private static Object typed(String text) {
    return switch (text) {
      case "YES", "true" -> true;
      case "NO", "false" -> false;
      default -> {
        if (WHOLE.matcher(text).matches()) {
          yield Long.valueOf(text);
        }
        yield FRACTION.matcher(text).matches() ? Double.valueOf(text) : text;
      }
    };
  }
}
