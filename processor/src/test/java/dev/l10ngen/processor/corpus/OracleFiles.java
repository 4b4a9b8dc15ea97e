package dev.l10ngen.processor.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dd.plist.PropertyListParser;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.corpus.StringsOracle.Format;
import dev.l10ngen.processor.corpus.StringsOracle.Variable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads well-formed files for {@link StringsOracle}, without using L10nGen's readers. */
final class OracleFiles {
  private static final String QUOTED = "\"((?:[^\"\\\\]++|\\\\.)*+)\"";
  private static final Pattern ENTRY =
      Pattern.compile(
          "/\\*.*?\\*/|//[^\\n]*|" + QUOTED + "\\s*=\\s*" + QUOTED + "\\s*;", Pattern.DOTALL);
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:[uU](\\p{XDigit}{4})|(.))", Pattern.DOTALL);

  private OracleFiles() {}

  static StringsOracle read(Path app, String table) throws Exception {
    Path catalog = app.resolve(table + ".xcstrings");
    return new StringsOracle(Files.exists(catalog) ? catalog(catalog) : folders(app, table));
  }

  private static Map<String, Map<String, Format>> folders(Path app, String table) throws Exception {
    Map<String, Map<String, Format>> locales = new TreeMap<>();
    for (Path file : FileHelpers.findFiles(app, "/" + table + ".strings")) {
      Map<String, Format> formats = new HashMap<>();
      byte[] bytes = FileHelpers.readBytes(file);
      boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
      ENTRY
          .matcher(new String(bytes, wide ? StandardCharsets.UTF_16 : UTF_8))
          .results()
          .filter(match -> match.group(1) != null)
          .forEach(it -> formats.put(unescape(it.group(1)), plain(unescape(it.group(2)))));
      locales.put(tagOf(file.getParent()), formats);
    }
    if (locales.get("en").keySet().equals(Set.of(""))) {
      Map<String, Format> keys = new HashMap<>();
      locales.values().forEach(it -> it.keySet().forEach(key -> keys.put(key, plain(key))));
      locales.put("en", keys);
    }
    for (Path file : FileHelpers.findFiles(app, "/" + table + ".stringsdict")) {
      map(PropertyListParser.parse(file.toFile()).toJavaObject())
          .forEach((key, rule) -> locales.get(tagOf(file.getParent())).put(key, rule(map(rule))));
    }
    return locales;
  }

  private static String tagOf(Path folder) {
    String name = folder.getFileName().toString().replace(".lproj", "").replace('_', '-');
    return Map.of("Base", "en", "gre", "el").getOrDefault(name, name);
  }

  private static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) != null
                        ? Character.toString(Integer.parseInt(match.group(1), 16))
                        : Map.of("n", "\n", "t", "\t", "r", "\r")
                            .getOrDefault(match.group(2), match.group(2))));
  }

  private static Format plain(String text) {
    return new Format(text, Map.of());
  }

  private static Format rule(Map<String, Object> rule) {
    Map<String, Variable> variables = new HashMap<>();
    rule.forEach(
        (name, value) -> {
          Map<String, String> variants = new HashMap<>();
          map(value).forEach((category, text) -> variants.put(category, (String) text));
          variables.put(name, new Variable(0, false, variants));
        });
    return new Format((String) rule.get("NSStringLocalizedFormatKey"), variables);
  }

  private static Map<String, Map<String, Format>> catalog(Path file) throws IOException {
    Map<String, Map<String, Format>> locales = new TreeMap<>(Map.of("en", new HashMap<>()));
    try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
      parser.nextToken();
      at(json(parser), "strings")
          .forEach(
              (key, entry) -> {
                locales.get("en").put(key, plain(key));
                at(entry, "localizations")
                    .forEach(
                        (tag, each) ->
                            localization(each)
                                .ifPresent(
                                    format ->
                                        locales
                                            .computeIfAbsent(tag, unused -> new HashMap<>())
                                            .put(key, format)));
              });
    }
    return locales;
  }

  private static Optional<Format> localization(Object node) {
    if (!at(node, "variations", "plural").isEmpty()) {
      return Optional.of(new Format("%#@n@", Map.of("n", variable(node, true))));
    }
    if (!at(node, "stringSet").isEmpty()) {
      return Optional.of(plain((String) at(node, "stringSet", "values").get("0")));
    }
    Map<String, Variable> variables = new HashMap<>();
    at(node, "substitutions").forEach((name, each) -> variables.put(name, variable(each, false)));
    Map<String, Object> unit = at(node, "stringUnit");
    return unit.get("value").equals("") && unit.get("state").equals("new")
        ? Optional.empty()
        : Optional.of(new Format((String) unit.get("value"), variables));
  }

  private static Variable variable(Object node, boolean whole) {
    Map<String, String> variants = new HashMap<>();
    at(node, "variations", "plural")
        .forEach((name, each) -> variants.put(name, (String) at(each, "stringUnit").get("value")));
    return new Variable(
        Integer.parseInt((String) map(node).getOrDefault("argNum", "0")), whole, variants);
  }

  /**
   * Reads a JSON value. Objects become maps, arrays become maps by index, and all other values
   * become strings.
   */
  private static Object json(JsonParser parser) throws IOException {
    if (!parser.currentToken().isStructStart()) {
      return parser.getText();
    }
    Map<String, Object> members = new LinkedHashMap<>();
    while (!parser.nextToken().isStructEnd()) {
      String name = String.valueOf(members.size());
      if (parser.currentToken() == JsonToken.FIELD_NAME) {
        name = parser.currentName();
        parser.nextToken();
      }
      members.put(name, json(parser));
    }
    return members;
  }

  private static Map<String, Object> at(Object node, String... path) {
    Object found = node;
    for (String name : path) {
      found = map(found).get(name);
    }
    return map(found);
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> map(Object node) {
    return node instanceof Map<?, ?> ? (Map<String, Object>) node : Map.of();
  }
}
