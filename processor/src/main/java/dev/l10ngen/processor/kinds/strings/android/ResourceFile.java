package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.input.Xml;
import dev.l10ngen.processor.input.XmlElement;
import dev.l10ngen.processor.input.XmlNode;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.locale.LocaleNames;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The texts of one resource file.
 *
 * @param language what {@code tools:locale} says that it is written in
 * @param fault why it cannot be read
 */
record ResourceFile(
    Path path, List<Resource> resources, Optional<Locale> language, Optional<Finding> fault) {

  static ResourceFile read(Path path, Optional<Charset> encoding, Snapshot snapshot) {
    return snapshot.kept(
        List.of(ResourceFile.class, path, encoding),
        () -> {
          try {
            return parse(InputFile.read(path, encoding).text());
          } catch (Refusal refusal) {
            return new ResourceFile(
                path, List.of(), Optional.empty(), Optional.of(refusal.finding()));
          }
        });
  }

  static ResourceFile parse(SourceFile file) throws Refusal {
    XmlElement root = Xml.readWithEntities(file);
    if (!root.name().equals("resources")) {
      throw new Refusal(ResourceProblems.NOT_RESOURCES.at(root.position(), root.name()));
    }
    boolean translatable =
        !isOff(root, "translatable") && !Folders.nameOf(file.path()).startsWith("donottranslate");
    List<Resource> resources = new ArrayList<>();
    List<XmlNode> nodes = root.content();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof XmlElement element && isForEveryProduct(element)) {
        Optional<Resource.Type> type = typeOf(element);
        String name = element.attribute("name").orElse("").strip();
        if (type.isPresent() && name.isEmpty()) {
          throw new Refusal(ResourceProblems.NO_NAME.at(element.position(), element.name()));
        }
        if (type.isPresent()) {
          List<XmlElement> around = new ArrayList<>(List.of(root, element));
          around.addAll(element.children());
          Comments comments =
              new Comments(
                  commentAbove(nodes, i), commentAfter(nodes, i) + LintIds.directive(around));
          resources.add(
              new Resource(
                  type.get(),
                  element,
                  name,
                  comments,
                  translatable && !isOff(element, "translatable"),
                  items(type.get(), element)));
        }
      }
    }
    return new ResourceFile(
        file.path(),
        resources,
        root.attribute("locale").flatMap(LocaleNames::parse),
        Optional.empty());
  }

  /** Whether it has texts, or may have some in a broken part. */
  boolean matters() {
    return !resources.isEmpty() || fault.isPresent();
  }

  /** Other things than Android have folders called "values", and their XML is no fault. */
  boolean isAndroids() {
    return !resources.isEmpty()
        || fault
            .map(Finding::position)
            .filter(it -> it.file().content().contains("<resources"))
            .isPresent();
  }

  static boolean isOff(XmlElement element, String attribute) {
    return element.attribute(attribute).orElse("").strip().equalsIgnoreCase("false");
  }

  private static boolean isForEveryProduct(XmlElement element) {
    return List.of("", "default").contains(element.attribute("product").orElse(""));
  }

  private static Optional<Resource.Type> typeOf(XmlElement element) {
    return Optional.ofNullable(
        switch (element.name()) {
          case "string" -> Resource.Type.STRING;
          case "item" ->
              element.attribute("type").orElse("").equals("string") ? Resource.Type.STRING : null;
          case "plurals" -> Resource.Type.PLURALS;
          case "string-array" -> Resource.Type.ARRAY;
          default -> null;
        });
  }

  private static List<Resource.Item> items(Resource.Type type, XmlElement element) {
    List<Resource.Item> items = new ArrayList<>(1);
    for (XmlElement each : type == Resource.Type.STRING ? List.of(element) : element.children()) {
      if (type == Resource.Type.STRING || each.name().equals("item")) {
        items.add(
            new Resource.Item(
                each.attribute("quantity").orElse("").strip(),
                each.position(),
                ValueReader.read(each)));
      }
    }
    return items;
  }

  /** A blank line below a comment makes it a heading, and one behind an element is that one's. */
  private static String commentAbove(List<XmlNode> nodes, int index) {
    Deque<String> lines = new ArrayDeque<>();
    int at = neighbour(nodes, index, -1, 1);
    while (at >= 0 && nodes.get(at) instanceof XmlNode.Comment comment) {
      int before = neighbour(nodes, at, -1, 0);
      if (before >= 0 && nodes.get(before) instanceof XmlElement) {
        break;
      }
      lines.addFirst(comment.text().strip());
      at = neighbour(nodes, at, -1, 1);
    }
    return String.join("\n", lines);
  }

  private static String commentAfter(List<XmlNode> nodes, int index) {
    int at = neighbour(nodes, index, 1, 0);
    return at >= 0 && nodes.get(at) instanceof XmlNode.Comment comment
        ? comment.text().strip()
        : "";
  }

  /** The next node that is no text, within so many line breaks; or -1. */
  private static int neighbour(List<XmlNode> nodes, int index, int step, int mostBreaks) {
    int breaks = 0;
    for (int at = index + step; at >= 0 && at < nodes.size(); at += step) {
      if (!(nodes.get(at) instanceof XmlNode.Characters between)) {
        return breaks > mostBreaks ? -1 : at;
      }
      for (int i = 0; i < between.text().length(); i++) {
        breaks += between.text().charAt(i) == '\n' ? 1 : 0;
      }
    }
    return -1;
  }
}
