package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the keys that a web template, such as a Thymeleaf or JSP page, builds at run time or reads
 * as a member of a bundle variable.
 */
final class WebTemplateScanner {
  static final Set<String> EXTENSIONS =
      Set.of(
          "html htm xhtml fxml jsp jspx jspf tag tagx ftl ftlh ftlx vm mustache hbs peb jte kte gsp jelly"
              .split(" "));

  private static final String KEY_CHAR = "[\\p{L}\\p{N}_.-]";
  // Besides ${kind}, this matches Thymeleaf's __${kind}__ and a scriptlet's <%= kind %>.
  private static final String EXPRESSION_REGEX =
      "(?:__)?(?:[$*]\\{[^{}\\n]{0,200}+}|<%=[^%\\n]{0,200}+%>)(?:__)?";
  private static final Pattern EXPRESSION = Pattern.compile(EXPRESSION_REGEX);
  private static final Pattern QUOTED_KEY_PREFIX =
      Pattern.compile("[\"'](\\p{L}" + KEY_CHAR + "*+)(?<=[._-])[\"']");
  // This matches JSF's #{msg.title}, where the variable msg is the bundle.
  private static final Pattern BUNDLE_MEMBER =
      Pattern.compile("[$#]\\{ *+\\w++\\.(" + KEY_CHAR + "++)");

  private WebTemplateScanner() {}

  static void scan(String text, StringLiteralIndex literals) {
    BUNDLE_MEMBER.matcher(text).results().forEach(it -> literals.addConstant(it.group(1)));
    QUOTED_KEY_PREFIX
        .matcher(text)
        .results()
        .forEach(it -> addDynamicKey(List.of(it.group(1), ""), literals));
    List<String> parts = new ArrayList<>();
    int end = 0;
    for (Matcher expression = EXPRESSION.matcher(text); expression.find(); end = expression.end()) {
      int start = expression.start();
      while (start > end && isKeyPart(text.charAt(start - 1))) {
        start--;
      }
      if (start > end) {
        finishKey(parts, text, end, literals);
      }
      parts.add(text.substring(start, expression.start()));
    }
    finishKey(parts, text, end, literals);
  }

  /** Completes the current key with the text that follows its last expression, and adds it. */
  private static void finishKey(
      List<String> parts, String text, int start, StringLiteralIndex literals) {
    if (!parts.isEmpty()) {
      int end = start;
      while (end < text.length() && isKeyPart(text.charAt(end))) {
        end++;
      }
      parts.add(text.substring(start, end));
      addDynamicKey(List.copyOf(parts), literals);
      parts.clear();
    }
  }

  private static void addDynamicKey(List<String> parts, StringLiteralIndex literals) {
    DynamicString name = new DynamicString(parts, false);
    // Every word of a page is indexed as a literal, so "${a}.${b}" would match nearly any key.
    if (name.isDistinctive()) {
      literals.addDynamicString(name);
    }
  }

  private static boolean isKeyPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-';
  }
}
