package dev.l10ngen.processor.usage;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the keys that a page's template puts together, or reads as a member, to the mentions. */
final class PageScan {
  static final Set<String> EXTENSIONS =
      Set.of(
          "html htm xhtml fxml jsp jspx jspf tag tagx ftl ftlh ftlx vm mustache hbs peb jte kte gsp jelly"
              .split(" "));

  private static final String WORD = "[\\p{L}\\p{N}_.-]";
  // Thymeleaf writes __${kind}__, and a scriptlet <%= kind %>.
  private static final String GAP =
      "(?:__)?(?:[$*]\\{[^{}\\n]{0,200}+}|<%=[^%\\n]{0,200}+%>)(?:__)?";
  private static final Pattern GAPS = Pattern.compile(GAP);
  private static final Pattern STEM = Pattern.compile("[\"'](\\p{L}" + WORD + "*+)(?<=[._-])[\"']");
  // JSF's #{msg.title}, where a variable holds the bundle.
  private static final Pattern MEMBER = Pattern.compile("[$#]\\{ *+\\w++\\.(" + WORD + "++)");

  private PageScan() {}

  static void add(String text, Quoted quoted) {
    MEMBER.matcher(text).results().forEach(it -> quoted.addWhole(it.group(1)));
    STEM.matcher(text).results().forEach(it -> add(List.of(it.group(1), ""), quoted));
    List<String> parts = new ArrayList<>();
    int end = 0;
    for (Matcher gap = GAPS.matcher(text); gap.find(); end = gap.end()) {
      int start = gap.start();
      while (start > end && isKeyPart(text.charAt(start - 1))) {
        start--;
      }
      if (start > end) {
        close(parts, text, end, quoted);
      }
      parts.add(text.substring(start, gap.start()));
    }
    close(parts, text, end, quoted);
  }

  /** Ends the name that is being read with what follows its last gap. */
  private static void close(List<String> parts, String text, int start, Quoted quoted) {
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

  private static void add(List<String> parts, Quoted quoted) {
    Composed name = new Composed(parts, false);
    // Every word of a page is a mention, so "${a}.${b}" would make nearly any key.
    if (name.isTelling()) {
      quoted.add(name);
    }
  }

  private static boolean isKeyPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.' || c == '-';
  }
}
