package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.DisplayText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The HTML tags and Markdown links of one text.
 *
 * @param names the names of the tags that need closing, and {@code LINK} if there is a Markdown
 *     link
 * @param error a clause that describes the first malformed tag, or "" if there is none
 */
record MarkupTags(SortedSet<String> names, String error) {
  static final String LINK = "a Markdown link";
  private static final MarkupTags NONE = new MarkupTags(Collections.emptySortedSet(), "");

  // Any other word in angle brackets could as well be a blank to fill in, such as <name>.
  private static final Set<String> HTML_TAG_NAMES =
      Set.of(
          "a b big code div em font h1 h2 h3 h4 h5 h6 i ol s small span strong sub sup tt u ul"
              .split(" "));
  private static final Pattern TAG =
      Pattern.compile("<( ?/? ?)([A-Za-z][\\w-]*+)(\\s[^<>]*+|/)?+(>?)");
  // A URL starts with an ASCII character, unlike the Korean particle in "[name](으)로". CommonMark
  // allows white space around it, angle brackets, and a title after it.
  private static final Pattern MARKDOWN_LINK =
      Pattern.compile(
          "(?<!\\^)\\[[^\\[\\]]{1,500}+]\\(\\s*+(?:<[^<>\\n]*+>|[!-'*-~][^()\\s]*+)"
              + "(?:\\s++(?:\"[^\"]{0,500}+\"|'[^']{0,500}+'))?+\\s*+[()]");

  /**
   * Finds the markup in a text.
   *
   * @param customTags other names that count as tags, because the base text closes them
   */
  static MarkupTags parse(String text, Set<String> customTags) {
    if (text.indexOf('<') < 0 && !text.contains("](")) {
      return NONE;
    }
    SortedSet<String> names = new TreeSet<>();
    Deque<String> openTags = new ArrayDeque<>();
    List<String> errors = new ArrayList<>();
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      String name = tag.group(2).toLowerCase(Locale.ROOT);
      boolean malformed = tag.group(1).contains(" ") || tag.group(4).isEmpty();
      // The text "a < b" is not a tag, unless the base text has that tag.
      if (tag.group().endsWith("/>")
          || !(customTags.contains(name) || (HTML_TAG_NAMES.contains(name) && !malformed))) {
        continue;
      }
      names.add(name);
      if (malformed) {
        errors.add("\"" + DisplayText.truncate(tag.group(), 30) + "\" is not a complete tag");
      } else if (tag.group(1).isEmpty()) {
        openTags.push(name);
      } else if (!openTags.remove(name)) {
        errors.add("</" + name + "> has no opening tag");
      }
    }
    openTags.forEach(name -> errors.add("<" + name + "> is never closed"));
    if (MARKDOWN_LINK.matcher(text).find()) {
      names.add(LINK);
    }
    return new MarkupTags(names, errors.isEmpty() ? "" : errors.get(0));
  }

  /**
   * Returns the names of the tags that a text closes, except those that HTML allows to stay open.
   */
  static Set<String> findClosedTags(String text) {
    return !text.contains("</")
        ? Set.of()
        : TAG.matcher(text)
            .results()
            .filter(tag -> tag.group(1).equals("/"))
            .map(tag -> tag.group(2).toLowerCase(Locale.ROOT))
            .filter(
                name ->
                    !List.of("p", "li", "br", "html", "head", "body", "tr", "td", "th")
                        .contains(name))
            .collect(Collectors.toSet());
  }

  /** Returns a tag name as a finding shows it, such as {@code <b>}. */
  static String displayName(String name) {
    return name.equals(LINK) ? name : "<" + name + ">";
  }
}
