package dev.l10ngen.processor.config;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.processor.emit.template.ContextValueConverter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the strings, paths and maps of a {@code swiftgen.yml}, replacing each {@code ${NAME}} with
 * the value of that environment variable.
 */
record ConfigValueReader(Map<String, String> environment) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  /** Returns the items of a list, or any other node as a list of one item. */
  static List<DataNode> asList(DataNode node) {
    return node instanceof DataNode.Array list ? list.items() : List.of(node);
  }

  String readString(DataNode node, String description) throws InvalidInputException {
    if (node instanceof DataNode.Scalar scalar && !scalar.value().isEmpty()) {
      return scalar.value();
    }
    StringBuilder text = new StringBuilder();
    Matcher variable = VARIABLE.matcher(node.asString(description).value());
    while (variable.find()) {
      String value = environment.get(variable.group(1));
      if (value == null) {
        throw new InvalidInputException(
            ConfigProblems.UNSET_VARIABLE.at(node.position(), variable.group(1)));
      }
      variable.appendReplacement(text, Matcher.quoteReplacement(value));
    }
    return variable.appendTail(text).toString();
  }

  Path readPath(Path folder, DataNode node, String description) throws InvalidInputException {
    String text = readString(node, description);
    try {
      return resolveIgnoringCase(folder.resolve(text).normalize());
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.at(node.position(), text));
    }
  }

  /**
   * Resolves each existing part of the path in any letter case, as macOS does. A part that does not
   * exist is kept as written, because an output may not have been created yet.
   */
  private static Path resolveIgnoringCase(Path path) throws InvalidInputException {
    Path parent = path.getParent();
    if (parent == null || Files.exists(path)) {
      return path;
    }
    Path folder = resolveIgnoringCase(parent);
    return Folders.findChild(folder, Folders.nameOf(path))
        .orElse(folder.resolve(path.getFileName()));
  }

  /** Returns the dictionary under {@code key}, or an empty map if it is absent or has no value. */
  Map<String, Object> readMap(DataNode.Dict parent, String key) throws InvalidInputException {
    boolean hasNoValue = parent.get(key).filter(ConfigValueReader::isNull).isPresent();
    return hasNoValue ? Map.of() : convertDictionary(parent.getDict(key), false, 0);
  }

  /**
   * Reads a dictionary like {@link #readMap}, but gives numbers, dates and nulls the types that
   * they have in SwiftGen.
   */
  Map<String, Object> readTypedMap(DataNode.Dict parent, String key) throws InvalidInputException {
    boolean hasNoValue = parent.get(key).filter(ConfigValueReader::isNull).isPresent();
    return hasNoValue ? Map.of() : convertDictionary(parent.getDict(key), true, 0);
  }

  static boolean isNull(DataNode node) {
    return node instanceof DataNode.Scalar scalar && scalar.type() == DataNode.ScalarType.NULL;
  }

  private Map<String, Object> convertDictionary(DataNode.Dict dictionary, boolean typed, int depth)
      throws InvalidInputException {
    Map<String, Object> map = new LinkedHashMap<>();
    for (DataNode.Member member : dictionary.members()) {
      if (typed || !isNull(member.value())) {
        map.put(member.name(), convertValue(member.value(), typed, depth + 1));
      }
    }
    return map;
  }

  private Object convertValue(DataNode node, boolean typed, int depth)
      throws InvalidInputException {
    // YAML aliases can nest values more deeply than the text of the file does.
    InputLimit.NESTING.check(depth, node.position());
    if (node instanceof DataNode.Dict dictionary) {
      return convertDictionary(dictionary, typed, depth);
    }
    if (node instanceof DataNode.Array list) {
      List<Object> items = new ArrayList<>();
      for (DataNode item : list.items()) {
        items.add(convertValue(item, typed, depth + 1));
      }
      return items;
    }
    if (node instanceof DataNode.Scalar scalar
        && (typed || scalar.type() == DataNode.ScalarType.BOOLEAN)) {
      try {
        return ContextValueConverter.convert(scalar);
      } catch (InvalidInputException invalidDate) {
        return scalar.value();
      }
    }
    String text = isNull(node) ? "" : readString(node, "a value");
    // Zero stays a number, which prints the same as "0" but is false in a template's condition.
    boolean isZero = node instanceof DataNode.Scalar && text.equals("0");
    return isNull(node) ? false : isZero ? 0 : text;
  }
}
