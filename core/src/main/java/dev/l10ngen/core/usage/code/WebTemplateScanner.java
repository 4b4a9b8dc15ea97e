package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the keys that a page's template puts together, or reads as a member, to the mentions. */
final class WebTemplateScanner {
  static final Set<String> EXTENSIONS =
      Set.of(
          "html htm xhtml fxml jsp jspx jspf tag tagx ftl ftlh ftlx vm mustache hbs peb jte kte gsp jelly"
              .split(" "));

  private static final String KEY_CHAR = "[\\p{L}\\p{N}_.-]";
  // Thymeleaf writes __${kind}__, and a scriptlet <%= kind %>.
  private static final String EXPRESSION_REGEX =
      "(?:__)?(?:[$*]\\{[^{}\\n]{0,200}+}|<%=[^%\\n]{0,200}+%>)(?:__)?";
  private static final Pattern EXPRESSION = Pattern.compile(EXPRESSION_REGEX);
  private static final Pattern QUOTED_KEY_PREFIX =
      Pattern.compile("[\"'](\\p{L}" + KEY_CHAR + "*+)(?<=[._-])[\"']");
  // JSF's #{msg.title}, where a variable holds the bundle.
  private static final Pattern BUNDLE_MEMBER =
      Pattern.compile("[$#]\\{ *+\\w++\\.(" + KEY_CHAR + "++)");

  private WebTemplateScanner() {}

  static void add(String text, StringLiteralIndex quoted) {
    BUNDLE_MEMBER.matcher(text).results().forEach(it -> quoted.addConstant(it.group(1)));
    QUOTED_KEY_PREFIX.matcher(text).results().forEach(it -> add(List.of(it.group(1), ""), quoted));
    List<String> parts = new ArrayList<>();
    int end = 0;
    for (Matcher gap = EXPRESSION.matcher(text); gap.find(); end = gap.end()) {
      int start = gap.start();
      while (start > end && isKeyPart(text.charAt(start - 1))) {
        start--;
      }
      if (start > end) {
        finishKey(parts, text, end, quoted);
      }
      parts.add(text.substring(start, gap.start()));
    }
    finishKey(parts, text, end, quoted);
  }

  /** Ends the name that is being read with what follows its last gap. */
  private static void finishKey(
      List<String> parts, String text, int start, StringLiteralIndex quoted) {
    if (!parts.isEmpty()) {
      int end = start;
      while (end < text.length() && isKeyPart(text.charAt(end))) {
        end++;
      }
      parts.add(text.substring(start, end));
      add(List.copyOf(parts), quoted);
      parts.clear();
    }
  }

  private static void add(List<String> parts, StringLiteralIndex quoted) {
    DynamicString name = new DynamicString(parts, false);
    // Every word of a page is a mention, so "${a}.${b}" would make nearly any key.
    if (name.isDistinctive()) {
      quoted.addDynamicString(name);
    }
  }

  private static boolean isKeyPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-';
  }
}
