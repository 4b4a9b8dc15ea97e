package dev.l10ngen.processor.emit.template;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputLimit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Parses the user's template parameters into the map that a template sees as {@code param}. */
public final class TemplateParameters {
  private static final List<String> ACCESS_LEVELS = List.of("public", "package", "internal");

  private TemplateParameters() {}

  /**
   * Parses settings as SwiftGen does: {@code a=1} is a string, {@code a} alone is true, {@code
   * a.b=1} creates a nested map, and a repeated name creates a list.
   */
  public static Map<String, Object> parse(List<String> settings) throws InvalidInputException {
    return parse(settings, TemplateParameters::parseValue);
  }

  /**
   * Parses settings like {@link #parse}, except that {@code a=false} is a string too, as in
   * SwiftGen. For a {@code .stencil} file, it also rejects a mistyped setting such as {@code a:1}.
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

  /**
   * Returns whether {@code c} is allowed in a name. SwiftGen rejects "_" and "-", but templates
   * written for L10nGen may use them.
   */
  private static boolean isNameCharacter(int c) {
    return Character.isUnicodeIdentifierPart(c) || c == '-' || c == '.';
  }

  private static Map<String, Object> parse(
      List<String> settings, Function<String, Object> valueParser) throws InvalidInputException {
    Map<String, Object> result = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      String[] path = (equals < 0 ? setting : setting.substring(0, equals)).split("\\.", -1);
      if (!putNested(
          result, path, equals < 0 ? true : valueParser.apply(setting.substring(equals + 1)))) {
        throw new InvalidInputException(
            TemplateProblems.INVALID_PARAMETER.withoutPosition(setting));
      }
    }
    return result;
  }

  /** Returns a boolean for "true" and "false", and the string itself for anything else. */
  public static Object parseValue(String text) {
    return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : text;
  }

  @SuppressWarnings("unchecked") // This method creates every nested map.
  private static boolean putNested(Map<String, Object> root, String[] path, Object value) {
    if (List.of(path).contains("") || path.length > InputLimit.KEY_DEPTH.max()) {
      return false;
    }
    Map<String, Object> level = root;
    for (int i = 0; i < path.length - 1; i++) {
      Object nested = level.computeIfAbsent(path[i], unused -> new LinkedHashMap<>());
      if (!(nested instanceof Map)) {
        return false;
      }
      level = (Map<String, Object>) nested;
    }
    String name = path[path.length - 1];
    Object previous = level.putIfAbsent(name, value);
    if (previous != null) {
      List<Object> values =
          new ArrayList<>(previous instanceof List<?> list ? list : List.of(previous));
      values.add(value);
      level.put(name, values);
    }
    return !(previous instanceof Map);
  }

  /**
   * Returns a copy of the parameters in which {@code accessLevel} is set and valid. Its default
   * depends on {@code publicAccess}.
   */
  public static Map<String, Object> withAccessLevel(Map<String, Object> parameters)
      throws InvalidInputException {
    Map<String, Object> result = new LinkedHashMap<>(parameters);
    String level = accessLevel(parameters);
    result.put("accessLevel", level);
    if (!ACCESS_LEVELS.contains(level)) {
      throw new InvalidInputException(TemplateProblems.INVALID_ACCESS_LEVEL.withoutPosition(level));
    }
    return result;
  }

  public static String accessLevel(Map<String, Object> parameters) {
    Object publicAccess = parameters.get("publicAccess");
    String defaultLevel =
        ContextValues.isTruthy(publicAccess) && !"0".equals(publicAccess) ? "public" : "internal";
    return String.valueOf(parameters.getOrDefault("accessLevel", defaultLevel));
  }
}
