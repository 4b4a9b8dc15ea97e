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

/** Reads the values of a configuration, with each {@code ${NAME}} taken from the environment. */
record ConfigValueReader(Map<String, String> environment) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  /** Where a list is expected, one item alone will do. */
  static List<DataNode> asList(DataNode node) {
    return node instanceof DataNode.Array list ? list.items() : List.of(node);
  }

  String readString(DataNode node, String what) throws InvalidInputException {
    if (node instanceof DataNode.Scalar word && !word.value().isEmpty()) {
      return word.value();
    }
    StringBuilder text = new StringBuilder();
    Matcher variable = VARIABLE.matcher(node.asString(what).value());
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

  Path readPath(Path folder, DataNode node, String what) throws InvalidInputException {
    String text = readString(node, what);
    try {
      return resolveIgnoringCase(folder.resolve(text).normalize());
    } catch (InvalidPathException e) {
      throw new InvalidInputException(InputProblems.UNUSABLE_PATH.at(node.position(), text));
    }
  }

  /** As on a Mac, each part that exists is found in any letter case. An output may not exist. */
  private static Path resolveIgnoringCase(Path path) throws InvalidInputException {
    Path parent = path.getParent();
    if (parent == null || Files.exists(path)) {
      return path;
    }
    Path folder = resolveIgnoringCase(parent);
    return Folders.findChild(folder, Folders.nameOf(path))
        .orElse(folder.resolve(path.getFileName()));
  }

  /** The dictionary under a key, which may be absent or left empty. */
  Map<String, Object> readMap(DataNode.Dict owner, String key) throws InvalidInputException {
    boolean empty = owner.get(key).filter(ConfigValueReader::isNull).isPresent();
    return empty ? Map.of() : convertDictionary(owner.getDict(key), false, 0);
  }

  /** As {@link #readMap}, but numbers, dates and nulls are what they are in SwiftGen. */
  Map<String, Object> readTypedMap(DataNode.Dict owner, String key) throws InvalidInputException {
    boolean empty = owner.get(key).filter(ConfigValueReader::isNull).isPresent();
    return empty ? Map.of() : convertDictionary(owner.getDict(key), true, 0);
  }

  static boolean isNull(DataNode node) {
    return node instanceof DataNode.Scalar word && word.type() == DataNode.ScalarType.NULL;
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
    // Aliases can nest deeper than the file does.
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
    if (node instanceof DataNode.Scalar word
        && (typed || word.type() == DataNode.ScalarType.BOOLEAN)) {
      try {
        return ContextValueConverter.convert(word);
      } catch (InvalidInputException onlyLooksLikeADate) {
        return word.value();
      }
    }
    String text = isNull(node) ? "" : readString(node, "a value");
    // As a number it prints the same, and turns a switch off.
    boolean zero = node instanceof DataNode.Scalar && text.equals("0");
    return isNull(node) ? false : zero ? 0 : text;
  }
}
