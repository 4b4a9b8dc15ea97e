package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.kinds.strings.messageformat.PatternStyle.Kind;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Writes texts as ICU patterns. Those without a plural suit {@code java.text.MessageFormat} too.
 */
public final class IcuWriter {
  /** The style of a plural. */
  public static final Style COUNT = PatternStyle.of(Kind.PLURAL);

  private static final Pattern APOSTROPHES = Pattern.compile("''+");

  private final StringBuilder out = new StringBuilder();

  private IcuWriter() {}

  /** Whether a style is one of this syntax already. */
  public static boolean has(Style style) {
    return style instanceof PatternStyle;
  }

  /** The nearest to a look. */
  public static Style styleFor(Look look) {
    if (look.form() == Look.Form.TEXT || look.form() == Look.Form.CHARACTER) {
      return PatternStyle.of(Kind.ICU_BARE);
    }
    boolean whole = look.form().family() == Look.Form.WHOLE;
    int zeros = whole && look.flags().contains("0") ? look.width() : 1;
    PatternStyle.Digits digits = new PatternStyle.Digits(0, look.fewest(), look.most());
    if (whole && zeros == 1 && look.grouped()) {
      return new PatternStyle(Kind.ICU_NUMBER, "", digits);
    }
    StringBuilder pattern =
        new StringBuilder(
            "#".repeat(look.grouped() ? Math.max(0, 4 - zeros) : 0) + "0".repeat(zeros));
    if (look.grouped()) {
      pattern.insert(pattern.length() - 3, ',');
    }
    if (look.most() > 0) {
      pattern
          .append('.')
          .append("0".repeat(look.fewest()))
          .append("#".repeat(look.most() - look.fewest()));
    }
    return new PatternStyle(Kind.NUMBER, "number," + pattern, digits);
  }

  public static String write(Text text) {
    IcuWriter writer = new IcuWriter();
    writer.text(text, "{}", Optional.empty());
    return writer.out.toString();
  }

  /**
   * A text that many callers show as it stands, so that a lone apostrophe stays one, as ICU allows.
   */
  public static String writeFixed(String text) {
    boolean plain = text.indexOf('{') < 0 && text.indexOf('}') < 0;
    return plain ? APOSTROPHES.matcher(text).replaceAll("$0$0") : quoted(text, "{}");
  }

  private void text(Text text, String signs, Optional<Segment.Plural> counted) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Fixed fixed) {
        out.append(quoted(fixed.text(), signs));
      } else if (segment instanceof Segment.Plural plural) {
        fork(plural);
      } else {
        placeholder((Segment.Placeholder) segment, counted);
      }
    }
  }

  /** Each run of signs and apostrophes is quoted whole, since two quotations would join. */
  private static String quoted(String text, String signs) {
    StringBuilder quoted = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length()
          && (text.charAt(end) == '\'' || signs.indexOf(text.charAt(end)) >= 0)) {
        end++;
      }
      String run = text.substring(at, end).replace("'", "''");
      quoted.append(run.chars().allMatch(it -> it == '\'') ? run : "'" + run + "'");
      quoted.append(text, end, Math.min(end + 1, text.length()));
      at = end + 1;
    }
    return quoted.toString();
  }

  private void placeholder(Segment.Placeholder placeholder, Optional<Segment.Plural> counted) {
    PatternStyle style = (PatternStyle) placeholder.style();
    if (style.kind() == Kind.ICU_NUMBER
        && counted
            .filter(
                it ->
                    it.argument() == placeholder.argument()
                        && it.style().offset() == style.offset())
            .isPresent()) {
      out.append('#');
      return;
    }
    String detail =
        style.kind() != Kind.ICU_NUMBER
            ? style.detail()
            : style.digits().most() == 0 ? "number,integer" : "number";
    out.append('{')
        .append(placeholder.argument() - 1)
        .append(detail.isEmpty() ? "" : "," + detail)
        .append('}');
  }

  private void fork(Segment.Plural plural) {
    out.append('{').append(plural.argument() - 1);
    Style.Chooser chooser = plural.style().chooser();
    if (chooser == Style.Chooser.RANGE) {
      ranges(plural);
      return;
    }
    boolean counts = chooser != Style.Chooser.KEYWORD;
    out.append(
        !counts ? ", select," : chooser == Style.Chooser.COUNT ? ", plural," : ", selectordinal,");
    out.append(plural.style().offset() == 0 ? "" : " offset:" + number(plural.style().offset()));
    Map<String, Text> texts = new LinkedHashMap<>();
    plural
        .cases()
        .forEach(
            it ->
                texts.put(
                    it.selector().startsWith("=")
                        ? "=" + number(Double.parseDouble(it.selector().substring(1)))
                        : it.selector(),
                    it.text()));
    new TreeMap<>(plural.variants())
        .forEach((category, text) -> texts.put(category.keyword(), text));
    texts.forEach(
        (selector, text) -> {
          out.append(' ').append(selector).append(" {");
          text(text, counts ? "{}#" : "{}", Optional.of(plural).filter(it -> counts));
          out.append('}');
        });
    out.append('}');
  }

  private void ranges(Segment.Plural plural) {
    out.append(",choice,-\u221E#");
    for (Segment.Case each : plural.cases()) {
      text(each.text(), "{}|", Optional.empty());
      double limit = Double.parseDouble(each.selector());
      String below = number(Math.nextDown(limit));
      out.append('|')
          .append(below.length() < number(limit).length() ? below + "<" : number(limit) + "#");
    }
    text(plural.other(), "{}|", Optional.empty());
    out.append('}');
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : value < 0 ? "-\u221E" : "\u221E";
  }
}
