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
 * @param names of the tags that need closing, and {@code LINK} for Markdown
 * @param error what is broken, as a clause; or ""
 */
record MarkupTags(SortedSet<String> names, String error) {
  static final String LINK = "a Markdown link";
  private static final MarkupTags NONE = new MarkupTags(Collections.emptySortedSet(), "");

  // Any other word in angle brackets is as likely a blank to fill in, such as <name>.
  private static final Set<String> HTML_TAG_NAMES =
      Set.of(
          "a b big code div em font h1 h2 h3 h4 h5 h6 i ol s small span strong sub sup tt u ul"
              .split(" "));
  private static final Pattern TAG =
      Pattern.compile("<( ?/? ?)([A-Za-z][\\w-]*+)(\\s[^<>]*+|/)?+(>?)");
  // An address starts in ASCII, unlike the Korean particle in "[name](으)로".
  private static final Pattern MARKDOWN_LINK =
      Pattern.compile("(?<!\\^)\\[[^\\[\\]]{1,500}+]\\([!-'*-~][^()\\s]*+(?:\\)|\\()");

  /** {@code custom} are further names that count as tags, since the base text closes them. */
  static MarkupTags parse(String text, Set<String> custom) {
    if (text.indexOf('<') < 0 && !text.contains("](")) {
      return NONE;
    }
    SortedSet<String> names = new TreeSet<>();
    Deque<String> open = new ArrayDeque<>();
    List<String> flaws = new ArrayList<>();
    for (Matcher tag = TAG.matcher(text); tag.find(); ) {
      String name = tag.group(2).toLowerCase(Locale.ROOT);
      boolean loose = tag.group(1).contains(" ") || tag.group(4).isEmpty();
      // "a < b" is no tag, unless the base has that tag.
      if (tag.group().endsWith("/>")
          || !(custom.contains(name) || (HTML_TAG_NAMES.contains(name) && !loose))) {
        continue;
      }
      names.add(name);
      if (loose) {
        flaws.add("\"" + DisplayText.truncate(tag.group(), 30) + "\" is no whole tag");
      } else if (tag.group(1).isEmpty()) {
        open.push(name);
      } else if (!open.remove(name)) {
        flaws.add("</" + name + "> closes nothing");
      }
    }
    open.forEach(name -> flaws.add("<" + name + "> is never closed"));
    if (MARKDOWN_LINK.matcher(text).find()) {
      names.add(LINK);
    }
    return new MarkupTags(names, flaws.isEmpty() ? "" : flaws.get(0));
  }

  /** The names that a text closes, but for those that HTML lets stay open. */
  static Set<String> findClosedTags(String text) {
    return !text.contains("</")
        ? Set.of()
        : TAG.matcher(text)
            .results()
            .filter(tag -> tag.group(1).equals("/"))
            .map(tag -> tag.group(2).toLowerCase(Locale.ROOT))
            .filter(name -> !List.of("p", "li", "br").contains(name))
            .collect(Collectors.toSet());
  }

  /** A name as a message shows it. */
  static String displayName(String name) {
    return name.equals(LINK) ? name : "<" + name + ">";
  }
}
