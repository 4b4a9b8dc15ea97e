package dev.l10ngen.processor.job.config;

import dev.l10ngen.processor.emit.template.Data;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputProblems;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.input.Node;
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
record ConfigValues(Map<String, String> environment) {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  /** Where a list is expected, one item alone will do. */
  static List<Node> oneOrMany(Node node) {
    return node instanceof Node.Array list ? list.items() : List.of(node);
  }

  String text(Node node, String what) throws Refusal {
    if (node instanceof Node.Scalar word && !word.value().isEmpty()) {
      return word.value();
    }
    StringBuilder text = new StringBuilder();
    Matcher variable = VARIABLE.matcher(node.asString(what).value());
    while (variable.find()) {
      String value = environment.get(variable.group(1));
      if (value == null) {
        throw new Refusal(ConfigProblems.UNSET_VARIABLE.at(node.position(), variable.group(1)));
      }
      variable.appendReplacement(text, Matcher.quoteReplacement(value));
    }
    return variable.appendTail(text).toString();
  }

  Path path(Path folder, Node node, String what) throws Refusal {
    String text = text(node, what);
    try {
      return asOnDisk(folder.resolve(text).normalize());
    } catch (InvalidPathException e) {
      throw new Refusal(InputProblems.UNUSABLE_PATH.at(node.position(), text));
    }
  }

  /** As on a Mac, each part that exists is found in any letter case. An output may not exist. */
  private static Path asOnDisk(Path path) throws Refusal {
    Path parent = path.getParent();
    if (parent == null || Files.exists(path)) {
      return path;
    }
    Path folder = asOnDisk(parent);
    return Folders.child(folder, Folders.nameOf(path)).orElse(folder.resolve(path.getFileName()));
  }

  /** The dictionary under a key, which may be absent or left empty. */
  Map<String, Object> settings(Node.Dict owner, String key) throws Refusal {
    boolean empty = owner.get(key).filter(ConfigValues::isNull).isPresent();
    return empty ? Map.of() : plain(owner.dict(key), false, 0);
  }

  /** As {@link #settings}, but numbers, dates and nulls are what they are in SwiftGen. */
  Map<String, Object> typedSettings(Node.Dict owner, String key) throws Refusal {
    boolean empty = owner.get(key).filter(ConfigValues::isNull).isPresent();
    return empty ? Map.of() : plain(owner.dict(key), true, 0);
  }

  static boolean isNull(Node node) {
    return node instanceof Node.Scalar word && word.type() == Node.Type.NULL;
  }

  private Map<String, Object> plain(Node.Dict dictionary, boolean typed, int depth) throws Refusal {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Node.Member member : dictionary.members()) {
      if (typed || !isNull(member.value())) {
        map.put(member.name(), value(member.value(), typed, depth + 1));
      }
    }
    return map;
  }

  private Object value(Node node, boolean typed, int depth) throws Refusal {
    // Aliases can nest deeper than the file does.
    Limit.NESTING.check(depth, node.position());
    if (node instanceof Node.Dict dictionary) {
      return plain(dictionary, typed, depth);
    }
    if (node instanceof Node.Array list) {
      List<Object> items = new ArrayList<>();
      for (Node item : list.items()) {
        items.add(value(item, typed, depth + 1));
      }
      return items;
    }
    if (node instanceof Node.Scalar word && (typed || word.type() == Node.Type.BOOLEAN)) {
      try {
        return Data.of(word);
      } catch (Refusal onlyLooksLikeADate) {
        return word.value();
      }
    }
    String text = isNull(node) ? "" : text(node, "a value");
    // As a number it prints the same, and turns a switch off.
    boolean zero = node instanceof Node.Scalar && text.equals("0");
    return isNull(node) ? false : zero ? 0 : text;
  }
}
