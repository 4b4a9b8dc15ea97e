package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.messageformat.MessagePatternStyle.Kind;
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
  public static final ArgumentStyle PLURAL_STYLE = MessagePatternStyle.of(Kind.PLURAL);

  private static final Pattern REPEATED_APOSTROPHES = Pattern.compile("''+");

  private final StringBuilder out = new StringBuilder();

  private IcuWriter() {}

  /** Whether a style is one of this syntax already. */
  public static boolean supports(ArgumentStyle style) {
    return style instanceof MessagePatternStyle;
  }

  /** The nearest to a look. */
  public static ArgumentStyle styleFor(FormatSpec look) {
    if (look.notation() == FormatSpec.Notation.TEXT
        || look.notation() == FormatSpec.Notation.CHARACTER) {
      return MessagePatternStyle.of(Kind.ICU_BARE);
    }
    boolean whole = look.notation().family() == FormatSpec.Notation.INTEGER;
    int zeros = whole && look.flags().contains("0") ? look.width() : 1;
    MessagePatternStyle.NumberOptions digits =
        new MessagePatternStyle.NumberOptions(0, look.minPrecision(), look.maxPrecision());
    if (whole && zeros == 1 && look.grouped()) {
      return new MessagePatternStyle(Kind.ICU_NUMBER, "", digits);
    }
    StringBuilder pattern =
        new StringBuilder(
            "#".repeat(look.grouped() ? Math.max(0, 4 - zeros) : 0) + "0".repeat(zeros));
    if (look.grouped()) {
      pattern.insert(pattern.length() - 3, ',');
    }
    if (look.maxPrecision() > 0) {
      pattern
          .append('.')
          .append("0".repeat(look.minPrecision()))
          .append("#".repeat(look.maxPrecision() - look.minPrecision()));
    }
    return new MessagePatternStyle(Kind.NUMBER, "number," + pattern, digits);
  }

  public static String write(Text text) {
    IcuWriter writer = new IcuWriter();
    writer.appendText(text, "{}", Optional.empty());
    return writer.out.toString();
  }

  /**
   * A text that many callers show as it stands, so that a lone apostrophe stays one, as ICU allows.
   */
  public static String writeWithoutArguments(String text) {
    boolean plain = text.indexOf('{') < 0 && text.indexOf('}') < 0;
    return plain
        ? REPEATED_APOSTROPHES.matcher(text).replaceAll("$0$0")
        : quoteSyntaxChars(text, "{}");
  }

  private void appendText(Text text, String signs, Optional<Segment.Plural> counted) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.FixedText fixed) {
        out.append(quoteSyntaxChars(fixed.text(), signs));
      } else if (segment instanceof Segment.Plural plural) {
        appendPluralOrSelect(plural);
      } else {
        appendPlaceholder((Segment.Placeholder) segment, counted);
      }
    }
  }

  /** Each run of signs and apostrophes is quoted whole, since two quotations would join. */
  private static String quoteSyntaxChars(String text, String signs) {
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

  private void appendPlaceholder(
      Segment.Placeholder placeholder, Optional<Segment.Plural> counted) {
    MessagePatternStyle style = (MessagePatternStyle) placeholder.style();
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
            ? style.jdkFormat()
            : style.numberOptions().maxFractionDigits() == 0 ? "number,integer" : "number";
    out.append('{')
        .append(placeholder.argument() - 1)
        .append(detail.isEmpty() ? "" : "," + detail)
        .append('}');
  }

  private void appendPluralOrSelect(Segment.Plural plural) {
    out.append('{').append(plural.argument() - 1);
    ArgumentStyle.SelectorKind chooser = plural.style().selectorKind();
    if (chooser == ArgumentStyle.SelectorKind.RANGE) {
      appendChoice(plural);
      return;
    }
    boolean counts = chooser != ArgumentStyle.SelectorKind.KEYWORD;
    out.append(
        !counts
            ? ", select,"
            : chooser == ArgumentStyle.SelectorKind.COUNT ? ", plural," : ", selectordinal,");
    out.append(
        plural.style().offset() == 0 ? "" : " offset:" + formatNumber(plural.style().offset()));
    Map<String, Text> texts = new LinkedHashMap<>();
    plural
        .cases()
        .forEach(
            it ->
                texts.put(
                    it.selector().startsWith("=")
                        ? "=" + formatNumber(Double.parseDouble(it.selector().substring(1)))
                        : it.selector(),
                    it.text()));
    new TreeMap<>(plural.variants())
        .forEach((category, text) -> texts.put(category.keyword(), text));
    texts.forEach(
        (selector, text) -> {
          out.append(' ').append(selector).append(" {");
          appendText(text, counts ? "{}#" : "{}", Optional.of(plural).filter(it -> counts));
          out.append('}');
        });
    out.append('}');
  }

  private void appendChoice(Segment.Plural plural) {
    out.append(",choice,-\u221E#");
    for (Segment.Case each : plural.cases()) {
      appendText(each.text(), "{}|", Optional.empty());
      double limit = Double.parseDouble(each.selector());
      String below = formatNumber(Math.nextDown(limit));
      out.append('|')
          .append(
              below.length() < formatNumber(limit).length()
                  ? below + "<"
                  : formatNumber(limit) + "#");
    }
    appendText(plural.other(), "{}|", Optional.empty());
    out.append('}');
  }

  private static String formatNumber(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : value < 0 ? "-\u221E" : "\u221E";
  }
}
