package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.input.XmlElement;
import dev.l10ngen.processor.input.XmlNode;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the inside of a string or an item: its white space, quotes, escapes and tags. */
final class ValueReader {
  private static final String SPACES = " \t\n\r\f\u000B";
  private static final Pattern REFERENCE =
      Pattern.compile("@null|@empty|\\?[\\w.:/]++|@\\*?\\+?(?:([\\w.]++):)?(\\w++)/(\\S++)");
  private static final Pattern FOUR_DIGITS = Pattern.compile("\\p{XDigit}{4}|\\p{XDigit}{0,3}$");

  private final StringBuilder shown = new StringBuilder();
  private final StringBuilder tagged = new StringBuilder();
  private final List<Value.Label> labels = new ArrayList<>(0);
  private final Set<Value.Flaw> flaws = EnumSet.noneOf(Value.Flaw.class);
  // The stretches of text between tags, as they stand in the file.
  private final List<String> stretches = new ArrayList<>(1);
  private boolean styled;
  private int next;
  private boolean quoted;
  private boolean afterSpace;

  private ValueReader() {}

  static Value read(XmlElement element) {
    ValueReader reader = new ValueReader();
    reader.gather(element);
    if (!reader.styled) {
      reader.trim();
      String whole = String.join("", reader.stretches);
      Matcher reference =
          whole.startsWith("@") || whole.startsWith("?") ? REFERENCE.matcher(whole) : null;
      if (reference != null && reference.matches()) {
        boolean own = "string".equals(reference.group(2)) && !"android".equals(reference.group(1));
        return new Value.Reference(own ? reference.group(3) : "");
      }
    }
    reader.walk(element);
    Quote shown = new Quote(reader.shown.toString(), element.inside());
    return new Value.Written(
        shown,
        reader.styled ? new Quote(reader.tagged.toString(), element.inside()) : shown,
        reader.labels,
        !ResourceFile.isOff(element, "formatted"),
        reader.flaws);
  }

  /** There is a stretch before each child and one at the end, be it empty. */
  private void gather(XmlElement element) {
    StringBuilder stretch = new StringBuilder();
    for (XmlNode node : element.content()) {
      if (node instanceof XmlNode.Characters characters) {
        stretch.append(characters.text());
      } else if (node instanceof XmlElement child) {
        stretches.add(stretch.toString());
        stretch.setLength(0);
        styled |= isStyle(child);
        gather(child);
      }
    }
    stretches.add(stretch.toString());
  }

  /** Only the first and the last stretch lose their white space, whatever that leaves. */
  private void trim() {
    int first = 0;
    int last = stretches.size() - 1;
    while (first < last && stretches.get(first).isEmpty()) {
      first++;
    }
    while (first < last && stretches.get(last).isEmpty()) {
      last--;
    }
    String opening = stretches.get(first);
    int start = 0;
    while (start < opening.length() && SPACES.indexOf(opening.charAt(start)) >= 0) {
      start++;
    }
    stretches.set(first, opening.substring(start));
    String closing = stretches.get(last);
    int end = closing.length();
    while (end > 0 && SPACES.indexOf(closing.charAt(end - 1)) >= 0) {
      end--;
    }
    stretches.set(last, closing.substring(0, end));
  }

  private static boolean isStyle(XmlElement element) {
    return element.name().indexOf(':') < 0;
  }

  private void walk(XmlElement element) {
    for (XmlElement child : element.children()) {
      append(stretches.get(next++));
      int start = shown.length();
      if (isStyle(child)) {
        tag("<" + child.name() + ">");
        walk(child);
        tag("</" + child.name() + ">");
      } else {
        walk(child);
        child
            .attribute("id")
            .ifPresent(id -> labels.add(new Value.Label(id, start, shown.length())));
      }
    }
    append(stretches.get(next++));
  }

  /** A styling tag also ends a quotation, and a run of white space. */
  private void tag(String tag) {
    tagged.append(tag);
    quoted = false;
    afterSpace = false;
  }

  private void append(String stretch) {
    int start = shown.length();
    int at = 0;
    while (at < stretch.length()) {
      char c = stretch.charAt(at++);
      boolean space = !quoted && c <= ' ' && SPACES.indexOf(c) >= 0;
      if (space) {
        shown.append(afterSpace ? "" : " ");
      } else if (c == '\\') {
        at = at < stretch.length() ? escape(stretch, at) : at;
      } else if (c == '"') {
        quoted = !quoted;
      } else {
        if (c == '\'' && !quoted) {
          flaws.add(Value.Flaw.APOSTROPHE);
        }
        shown.append(c);
      }
      afterSpace = space;
    }
    if (styled) {
      tagged.append(shown, start, shown.length());
    }
  }

  /** Reads what follows a backslash, and gives the offset behind it. */
  private int escape(String stretch, int at) {
    char c = stretch.charAt(at);
    if (c != 'u') {
      shown.append(c == 'n' ? '\n' : c == 't' ? '\t' : c);
      return at + 1;
    }
    Matcher digits = FOUR_DIGITS.matcher(stretch).region(at + 1, stretch.length());
    if (!digits.lookingAt()) {
      flaws.add(Value.Flaw.ESCAPE);
      return at + 1;
    }
    shown.append((char) HexFormat.fromHexDigits(digits.group()));
    return digits.end();
  }
}
