package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The values that a template sees as {@code param}. */
public final class TemplateParameters {
  private static final List<String> ACCESS_LEVELS = List.of("public", "package", "internal");

  private TemplateParameters() {}

  /**
   * Reads settings as SwiftGen does: {@code a=1} is a text, {@code a} alone is true, {@code a.b=1}
   * nests, and a repeated name makes a list.
   */
  public static Map<String, Object> parse(List<String> settings) throws InvalidInputException {
    return parse(settings, TemplateParameters::parseValue);
  }

  /**
   * As {@link #parse}, but as in SwiftGen {@code a=false} is a text too, and for a {@code .stencil}
   * file a slip such as {@code a:1} is refused.
   */
  public static Map<String, Object> parseForStencil(List<String> settings, TemplateRef template)
      throws InvalidInputException {
    boolean strict =
        template instanceof TemplateRef.ByPath file
            && file.path().toString().endsWith(TemplateFile.STENCIL_EXTENSION);
    for (String setting : settings) {
      if (strict
          && !setting
              .codePoints()
              .takeWhile(c -> c != '=')
              .allMatch(TemplateParameters::isNameCharacter)) {
        throw new InvalidInputException(
            TemplateProblems.INVALID_PARAMETER.withoutPosition(setting));
      }
    }
    return parse(settings, text -> text);
  }

  /** SwiftGen also refuses "_" and "-", but our users' templates may have such names. */
  private static boolean isNameCharacter(int c) {
    return Character.isUnicodeIdentifierPart(c) || c == '-' || c == '.';
  }

  private static Map<String, Object> parse(List<String> settings, Function<String, Object> meaning)
      throws InvalidInputException {
    Map<String, Object> all = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      String[] path = (equals < 0 ? setting : setting.substring(0, equals)).split("\\.", -1);
      if (!putNested(all, path, equals < 0 ? true : meaning.apply(setting.substring(equals + 1)))) {
        throw new InvalidInputException(
            TemplateProblems.INVALID_PARAMETER.withoutPosition(setting));
      }
    }
    return all;
  }

  /** "true" and "false" are booleans, and all else is a text. */
  public static Object parseValue(String text) {
    return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
  }

  @SuppressWarnings("unchecked") // Every map in here was made in here.
  private static boolean putNested(Map<String, Object> root, String[] path, Object value) {
    if (List.of(path).contains("") || path.length > InputLimit.KEY_DEPTH.max()) {
      return false;
    }
    Map<String, Object> level = root;
    for (int i = 0; i < path.length - 1; i++) {
      Object inner = level.computeIfAbsent(path[i], unused -> new LinkedHashMap<>());
      if (!(inner instanceof Map)) {
        return false;
      }
      level = (Map<String, Object>) inner;
    }
    String name = path[path.length - 1];
    Object earlier = level.putIfAbsent(name, value);
    if (earlier != null) {
      List<Object> values =
          new ArrayList<>(earlier instanceof List<?> list ? list : List.of(earlier));
      values.add(value);
      level.put(name, values);
    }
    return !(earlier instanceof Map);
  }

  /** The parameters with {@code accessLevel} settled, which {@code publicAccess} also sets. */
  public static Map<String, Object> withAccessLevel(Map<String, Object> given)
      throws InvalidInputException {
    Map<String, Object> all = new LinkedHashMap<>(given);
    String level = accessLevel(given);
    all.put("accessLevel", level);
    if (!ACCESS_LEVELS.contains(level)) {
      throw new InvalidInputException(TemplateProblems.INVALID_ACCESS_LEVEL.withoutPosition(level));
    }
    return all;
  }

  public static String accessLevel(Map<String, Object> given) {
    Object open = given.get("publicAccess");
    String usual = ContextValues.isTruthy(open) && !"0".equals(open) ? "public" : "internal";
    return String.valueOf(given.getOrDefault("accessLevel", usual));
  }
}
