package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlElementReader;
import dev.l10ngen.core.io.XmlNode;
import dev.l10ngen.core.model.Comments;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The strings, plurals and string arrays parsed from one Android resource file.
 *
 * @param declaredLocale the file's language according to its {@code tools:locale} attribute
 * @param readError the reason why the file could not be read, if any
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
            return parse(
                InputFile.read(path, encoding).decode(), AndroidResourceFile::isForDefaultProduct);
          } catch (InvalidInputException e) {
            return new AndroidResourceFile(
                path, List.of(), Optional.empty(), Optional.of(e.finding()));
          }
        });
  }

  /** Parses the resources whose elements match {@code filter}. */
  static AndroidResourceFile parse(SourceFile file, Predicate<XmlElement> filter)
      throws InvalidInputException {
    if (file.content().isBlank()) {
      throw new InvalidInputException(AndroidResourceProblems.EMPTY_FILE.at(file.positionAt(0)));
    }
    XmlElement root = XmlElementReader.readWithEntities(file);
    if (!root.name().equals("resources")) {
      throw new InvalidInputException(
          AndroidResourceProblems.WRONG_ROOT_ELEMENT.at(root.position(), root.name()));
    }
    boolean translatable =
        !isAttributeFalse(root, "translatable")
            && !Folders.nameOf(file.path()).startsWith("donottranslate");
    ResourceDialect dialect = ResourceDialect.ofFile(file.path());
    List<AndroidResource> resources = new ArrayList<>();
    List<XmlNode> nodes = root.content();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof XmlElement element && filter.test(element)) {
        Optional<AndroidResource.Type> type = typeOf(element).filter(dialect::supports);
        String name = element.attribute("name").orElse("").strip();
        if (type.isPresent() && name.isEmpty()) {
          throw new InvalidInputException(
              AndroidResourceProblems.MISSING_NAME.at(element.position(), element.name()));
        }
        if (type.isPresent()) {
          InputLimit.KEYS.check(resources.size() + 1L, element.position());
          List<XmlElement> ignoreScopes = new ArrayList<>(List.of(root, element));
          ignoreScopes.addAll(element.children());
          Comments comments =
              new Comments(
                  commentAbove(nodes, i),
                  commentAfter(nodes, i) + AndroidLintIds.toIgnoreDirective(ignoreScopes));
          resources.add(
              new AndroidResource(
                  dialect,
                  type.get(),
                  element,
                  name,
                  comments,
                  translatable && !isAttributeFalse(element, "translatable"),
                  readItems(type.get(), element, dialect)));
        }
      }
    }
    return new AndroidResourceFile(
        file.path(),
        resources,
        root.attribute("locale").flatMap(ValuesFolders::parseLocale),
        Optional.empty());
  }

  /** Returns whether the file has texts, or might have some but could not be read. */
  boolean mayHaveStrings() {
    return !resources.isEmpty() || readError.isPresent();
  }

  /**
   * Returns whether the file has texts, or is unreadable but contains {@code <resources} or is
   * named {@code strings.xml}. Projects other than Android apps also have folders called "values",
   * and their XML is not an error.
   */
  boolean isAndroidResourceFile() {
    return !resources.isEmpty()
        || readError
            .map(Finding::position)
            .filter(
                it ->
                    it.file().content().contains("<resources")
                        || Folders.stemOf(path).equals(AndroidFormat.DEFAULT_TABLE_NAME))
            .isPresent();
  }

  static boolean isAttributeFalse(XmlElement element, String attribute) {
    return element.attribute(attribute).orElse("").strip().equalsIgnoreCase("false");
  }

  static boolean isForDefaultProduct(XmlElement element) {
    return List.of("", "default").contains(element.attribute("product").orElse(""));
  }

  static Optional<AndroidResource.Type> typeOf(XmlElement element) {
    return Optional.ofNullable(
        switch (element.name()) {
          case "string" -> AndroidResource.Type.STRING;
          case "item" ->
              element.attribute("type").orElse("").equals("string")
                  ? AndroidResource.Type.STRING
                  : null;
          case "plurals", AndroidResourceProblems.MISSPELLED_PLURALS ->
              AndroidResource.Type.PLURALS;
          case "string-array" -> AndroidResource.Type.ARRAY;
          default -> null;
        });
  }

  static List<AndroidResource.Item> readItems(
      AndroidResource.Type type, XmlElement element, ResourceDialect dialect) {
    List<AndroidResource.Item> items = new ArrayList<>(1);
    for (XmlElement itemElement :
        type == AndroidResource.Type.STRING ? List.of(element) : element.children()) {
      if (type == AndroidResource.Type.STRING || itemElement.name().equals("item")) {
        items.add(
            new AndroidResource.Item(
                itemElement.attribute("quantity").orElse("").strip(),
                itemElement.position(),
                dialect.parseValue(itemElement)));
      }
    }
    return items;
  }

  /**
   * Returns the comments directly above the node at {@code index}. It skips a comment followed by a
   * blank line, which is a heading, and one that trails the previous element on its line.
   */
  private static String commentAbove(List<XmlNode> nodes, int index) {
    Deque<String> lines = new ArrayDeque<>();
    int sibling = findSiblingIndex(nodes, index, -1, 1);
    while (sibling >= 0 && nodes.get(sibling) instanceof XmlNode.Comment comment) {
      int previous = findSiblingIndex(nodes, sibling, -1, 0);
      if (previous >= 0 && nodes.get(previous) instanceof XmlElement) {
        break;
      }
      lines.addFirst(comment.text().strip());
      sibling = findSiblingIndex(nodes, sibling, -1, 1);
    }
    return String.join("\n", lines);
  }

  private static String commentAfter(List<XmlNode> nodes, int index) {
    int sibling = findSiblingIndex(nodes, index, 1, 0);
    return sibling >= 0 && nodes.get(sibling) instanceof XmlNode.Comment comment
        ? comment.text().strip()
        : "";
  }

  /**
   * Returns the index of the nearest sibling that is not character data, in the direction of {@code
   * step}, or -1 if there is none within {@code maxLineBreaks} line breaks.
   */
  private static int findSiblingIndex(List<XmlNode> nodes, int index, int step, int maxLineBreaks) {
    int lineBreaks = 0;
    for (int sibling = index + step; sibling >= 0 && sibling < nodes.size(); sibling += step) {
      if (!(nodes.get(sibling) instanceof XmlNode.Characters characters)) {
        return lineBreaks > maxLineBreaks ? -1 : sibling;
      }
      for (int i = 0; i < characters.text().length(); i++) {
        lineBreaks += characters.text().charAt(i) == '\n' ? 1 : 0;
      }
    }
    return -1;
  }
}
