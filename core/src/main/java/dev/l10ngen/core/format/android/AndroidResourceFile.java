package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlElementReader;
import dev.l10ngen.core.io.XmlNode;
import dev.l10ngen.core.locale.LocaleNames;
import dev.l10ngen.core.model.Comments;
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
 * @param declaredLocale what {@code tools:locale} says that it is written in
 * @param readError why it cannot be read
 */
record AndroidResourceFile(
    Path path,
    List<AndroidResource> resources,
    Optional<Locale> declaredLocale,
    Optional<Finding> readError) {

  static AndroidResourceFile read(Path path, Optional<Charset> encoding, FileSnapshot snapshot) {
    return snapshot.computeIfAbsent(
        List.of(AndroidResourceFile.class, path, encoding),
        () -> {
          try {
            return parse(InputFile.read(path, encoding).decode());
          } catch (InvalidInputException e) {
            return new AndroidResourceFile(
                path, List.of(), Optional.empty(), Optional.of(e.finding()));
          }
        });
  }

  static AndroidResourceFile parse(SourceFile file) throws InvalidInputException {
    XmlElement root = XmlElementReader.readWithEntities(file);
    if (!root.name().equals("resources")) {
      throw new InvalidInputException(
          AndroidResourceProblems.WRONG_ROOT_ELEMENT.at(root.position(), root.name()));
    }
    boolean translatable =
        !isAttributeFalse(root, "translatable")
            && !Folders.nameOf(file.path()).startsWith("donottranslate");
    List<AndroidResource> resources = new ArrayList<>();
    List<XmlNode> nodes = root.content();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof XmlElement element && isForDefaultProduct(element)) {
        Optional<AndroidResource.Type> type = typeOf(element);
        String name = element.attribute("name").orElse("").strip();
        if (type.isPresent() && name.isEmpty()) {
          throw new InvalidInputException(
              AndroidResourceProblems.MISSING_NAME.at(element.position(), element.name()));
        }
        if (type.isPresent()) {
          List<XmlElement> around = new ArrayList<>(List.of(root, element));
          around.addAll(element.children());
          Comments comments =
              new Comments(
                  commentAbove(nodes, i),
                  commentAfter(nodes, i) + AndroidLintIds.toIgnoreDirective(around));
          resources.add(
              new AndroidResource(
                  type.get(),
                  element,
                  name,
                  comments,
                  translatable && !isAttributeFalse(element, "translatable"),
                  readItems(type.get(), element)));
        }
      }
    }
    return new AndroidResourceFile(
        file.path(),
        resources,
        root.attribute("locale").flatMap(LocaleNames::parse),
        Optional.empty());
  }

  /** Whether it has texts, or may have some in a broken part. */
  boolean mayHaveStrings() {
    return !resources.isEmpty() || readError.isPresent();
  }

  /** Other things than Android have folders called "values", and their XML is no fault. */
  boolean isAndroidResourceFile() {
    return !resources.isEmpty()
        || readError
            .map(Finding::position)
            .filter(it -> it.file().content().contains("<resources"))
            .isPresent();
  }

  static boolean isAttributeFalse(XmlElement element, String attribute) {
    return element.attribute(attribute).orElse("").strip().equalsIgnoreCase("false");
  }

  private static boolean isForDefaultProduct(XmlElement element) {
    return List.of("", "default").contains(element.attribute("product").orElse(""));
  }

  private static Optional<AndroidResource.Type> typeOf(XmlElement element) {
    return Optional.ofNullable(
        switch (element.name()) {
          case "string" -> AndroidResource.Type.STRING;
          case "item" ->
              element.attribute("type").orElse("").equals("string")
                  ? AndroidResource.Type.STRING
                  : null;
          case "plurals" -> AndroidResource.Type.PLURALS;
          case "string-array" -> AndroidResource.Type.ARRAY;
          default -> null;
        });
  }

  private static List<AndroidResource.Item> readItems(
      AndroidResource.Type type, XmlElement element) {
    List<AndroidResource.Item> items = new ArrayList<>(1);
    for (XmlElement each :
        type == AndroidResource.Type.STRING ? List.of(element) : element.children()) {
      if (type == AndroidResource.Type.STRING || each.name().equals("item")) {
        items.add(
            new AndroidResource.Item(
                each.attribute("quantity").orElse("").strip(),
                each.position(),
                ResourceValueParser.parse(each)));
      }
    }
    return items;
  }

  /** A blank line below a comment makes it a heading, and one behind an element is that one's. */
  private static String commentAbove(List<XmlNode> nodes, int index) {
    Deque<String> lines = new ArrayDeque<>();
    int at = findSiblingIndex(nodes, index, -1, 1);
    while (at >= 0 && nodes.get(at) instanceof XmlNode.Comment comment) {
      int before = findSiblingIndex(nodes, at, -1, 0);
      if (before >= 0 && nodes.get(before) instanceof XmlElement) {
        break;
      }
      lines.addFirst(comment.text().strip());
      at = findSiblingIndex(nodes, at, -1, 1);
    }
    return String.join("\n", lines);
  }

  private static String commentAfter(List<XmlNode> nodes, int index) {
    int at = findSiblingIndex(nodes, index, 1, 0);
    return at >= 0 && nodes.get(at) instanceof XmlNode.Comment comment
        ? comment.text().strip()
        : "";
  }

  /** The next node that is no text, within so many line breaks; or -1. */
  private static int findSiblingIndex(List<XmlNode> nodes, int index, int step, int mostBreaks) {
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
