package dev.l10ngen.core.usage.code;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one source file says about its variables. Scopes are ignored, so a name that is declared in
 * two ways has no type.
 */
final class VariableDeclarations {
  private static final Set<String> KEYWORDS =
      Set.of(
          "return",
          "new",
          "else",
          "throw",
          "case",
          "in",
          "is",
          "as",
          "instanceof",
          "assert",
          "yield",
          "to",
          "val",
          "var");
  private static final Pattern KOTLIN_TYPE =
      Pattern.compile("\\s*+:\\s*+(?:\\w++\\.)*+([A-Z]\\w*+)");
  private static final Pattern BUNDLE_INITIALIZER =
      Pattern.compile(
          "\\s*+(?:=|by\\s++lazy\\s*+\\{)\\s*+(?:[\\w.]*ResourceBundle\\s*+\\.\\s*+getBundle\\(\\s*+(\\w++(?=\\s*+[,)]))?)?");

  private static final Pattern ARRAY_DECLARATION =
      Pattern.compile("\\s*+(?:\\[\\s*+]|=\\s*+(?:new\\s++\\w++\\s*+\\[|arrayOf\\b))");
  private static final Pattern LAMBDA_PARAMETER = Pattern.compile("[\\w\\s,]{0,80}+\\)?\\s*+->");
  private static final String INFERRED = "?";

  /** The type of an array or a list, whose elements a method may take as its arguments. */
  static final String ARRAY = "[]";

  private final CodeFile file;
  private final CodeNavigator navigator;
  private final Map<String, String> constants;
  private final Map<String, Variable> variablesByName = new HashMap<>();

  /**
   * A variable.
   *
   * @param type the simple name of its type, or ""
   * @param bundle the base name of the resource bundle that is its only value, or ""
   */
  record Variable(String type, String bundle) {}

  VariableDeclarations(CodeFile file, CodeNavigator navigator, Map<String, String> constants) {
    this.file = file;
    this.navigator = navigator;
    this.constants = constants;
  }

  Variable find(String name) {
    return name.isEmpty()
        ? new Variable("", "")
        : variablesByName.computeIfAbsent(name, this::search);
  }

  private Variable search(String name) {
    String code = file.codeOnly();
    Set<String> types = new HashSet<>();
    Set<String> bundles = new HashSet<>();
    for (int start : navigator.findWord(name, 0, code.length())) {
      int end = start + name.length();
      if ("=;,):-[b".indexOf(navigator.charAfter(end)) < 0) {
        continue;
      }
      String type = typeAt(start, end);
      Matcher initializer = BUNDLE_INITIALIZER.matcher(code).region(end, code.length());
      if (initializer.lookingAt()) {
        boolean loadsBundle = initializer.group().contains("getBundle");
        bundles.add(loadsBundle ? baseNameAt(initializer) : "");
        type = loadsBundle ? "ResourceBundle" : type;
      } else if (!type.isEmpty() && navigator.charAfter(end) != ';') {
        bundles.add("");
      }
      types.add(type);
    }
    types.remove("");
    return new Variable(
        types.size() == 1 && !types.contains(INFERRED) ? types.iterator().next() : "",
        bundles.size() == 1 ? bundles.iterator().next() : "");
  }

  private String baseNameAt(Matcher initializer) {
    return initializer.group(1) != null
        ? constants.getOrDefault(initializer.group(1), "")
        : literalArgumentAt(initializer.end());
  }

  /** Returns the string at an offset if it is a whole argument, or else "". */
  String literalArgumentAt(int offset) {
    return file.literalAt(offset)
        .filter(it -> it.isConstant() && ",)".indexOf(navigator.charAfter(it.end())) >= 0)
        .map(StringLiteral::text)
        .orElse("");
  }

  private String typeAt(int start, int end) {
    String code = file.codeOnly();
    if (ARRAY_DECLARATION.matcher(code).region(end, code.length()).lookingAt()) {
      return ARRAY;
    }
    boolean isInferred =
        List.of("var", "val").contains(navigator.identifierBefore(start))
            && navigator.charAfter(end) != ':';
    if (isInferred
        || ("(,{".indexOf(navigator.charBefore(start)) >= 0
            && LAMBDA_PARAMETER.matcher(code).region(end, code.length()).lookingAt())) {
      return INFERRED;
    }
    return "=;,):".indexOf(navigator.charAfter(end)) < 0 ? "" : writtenTypeAt(start, end);
  }

  private String writtenTypeAt(int start, int end) {
    String code = file.codeOnly();
    if (file.language() == CodeLanguage.KOTLIN) {
      Matcher type = KOTLIN_TYPE.matcher(code).region(end, code.length());
      return !type.lookingAt() ? "" : type.group(1).matches("Array|List") ? ARRAY : type.group(1);
    }
    int typeEnd = navigator.skipSpaceBefore(start);
    if (code.startsWith("]", typeEnd - 1) || code.startsWith("...", typeEnd - 3)) {
      return ARRAY;
    }
    if (code.startsWith(">", typeEnd - 1)
        && !code.startsWith("->", typeEnd - 2)
        && !code.startsWith(" ", typeEnd - 2)) {
      return ARRAY;
    }
    String type = navigator.identifierBefore(start);
    return KEYWORDS.contains(type) ? "" : type;
  }
}
