package dev.l10ngen.processor.input;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** Reads an XML or binary property list into nodes. */
public final class PropertyList {
  private PropertyList() {}

  public static boolean isBinary(InputFile file) {
    return file.startsWith("bplist");
  }

  public static Node read(InputFile file) throws Refusal {
    return isBinary(file) ? BinaryPropertyList.read(file) : read(file.text());
  }

  /** As {@link #read(InputFile)}, or in the old format of OpenStep. */
  public static Node readAnyFormat(InputFile file) throws Refusal {
    if (isBinary(file)) {
      return BinaryPropertyList.read(file);
    }
    SourceFile text = file.text();
    return text.content().stripLeading().startsWith("<")
        ? read(text)
        : BinaryPropertyList.readOpenStep(text);
  }

  public static Node read(SourceFile xml) throws Refusal {
    XmlElement root = Xml.read(xml);
    if (!root.name().equals("plist")) {
      return node(root);
    }
    if (root.children().size() > 1) {
      throw malformed(root.children().get(1), "<plist> holds more than one value");
    }
    return root.children().isEmpty()
        ? new Node.Dict(List.of(), root.position())
        : node(root.children().get(0));
  }

  private static Node node(XmlElement element) throws Refusal {
    return switch (element.name()) {
      case "dict" -> dict(element);
      case "array" -> {
        List<Node> items = new ArrayList<>();
        for (XmlElement child : element.children()) {
          items.add(node(child));
        }
        yield new Node.Array(items, element.position());
      }
      case "string" -> new Node.Str(text(element), element.position());
      case "true", "false" ->
          new Node.Scalar(Node.Type.BOOLEAN, element.name(), element.position());
      case "integer", "real", "date", "data" ->
          new Node.Scalar(
              Node.Type.valueOf(element.name().toUpperCase(Locale.ROOT)),
              text(element).strip(),
              element.position());
      default -> throw malformed(element, "<" + element.name() + "> is no value");
    };
  }

  private static Node dict(XmlElement element) throws Refusal {
    List<Node.Member> members = new ArrayList<>();
    Iterator<XmlElement> children = element.children().iterator();
    while (children.hasNext()) {
      XmlElement key = children.next();
      if (!key.name().equals("key")) {
        throw malformed(key, "a <key> must come before <" + key.name() + ">");
      }
      if (!children.hasNext()) {
        throw malformed(key, "the key \"" + key.text() + "\" has no value");
      }
      members.add(new Node.Member(text(key), key.position(), node(children.next())));
    }
    return new Node.Dict(members, element.position());
  }

  private static String text(XmlElement element) throws Refusal {
    if (!element.children().isEmpty()) {
      throw malformed(element.children().get(0), "markup in a text must be written with &lt;");
    }
    return element.text();
  }

  private static Refusal malformed(XmlElement element, String cause) {
    return new Refusal(InputProblems.MALFORMED.at(element.position(), "in a property list", cause));
  }
}
