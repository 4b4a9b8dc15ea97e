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
 * Writes texts as ICU patterns. A pattern without a plural or select is also valid for {@code
 * java.text.MessageFormat}.
 */
public final class IcuWriter {
  /** The style of the argument that selects a case of an ICU {@code plural}. */
  public static final ArgumentStyle PLURAL_STYLE = MessagePatternStyle.of(Kind.PLURAL);

  private static final Pattern REPEATED_APOSTROPHES = Pattern.compile("''+");

  private final StringBuilder out = new StringBuilder();

  private IcuWriter() {}

  /** Returns whether a style already belongs to this syntax, and so needs no conversion. */
  public static boolean supports(ArgumentStyle style) {
    return style instanceof MessagePatternStyle;
  }

  /** Returns the ICU style that is closest to {@code spec}. */
  public static ArgumentStyle styleFor(FormatSpec spec) {
    if (spec.notation() == FormatSpec.Notation.TEXT
        || spec.notation() == FormatSpec.Notation.CHARACTER) {
      return MessagePatternStyle.of(Kind.ICU_BARE);
    }
    boolean isInteger = spec.notation().family() == FormatSpec.Notation.INTEGER;
    int minDigits = isInteger && spec.flags().contains("0") ? spec.width() : 1;
    MessagePatternStyle.NumberOptions numberOptions =
        new MessagePatternStyle.NumberOptions(0, spec.minPrecision(), spec.maxPrecision());
    if (isInteger && minDigits == 1 && spec.grouped()) {
      return new MessagePatternStyle(Kind.ICU_NUMBER, "", numberOptions);
    }
    StringBuilder pattern =
        new StringBuilder(
            "#".repeat(spec.grouped() ? Math.max(0, 4 - minDigits) : 0) + "0".repeat(minDigits));
    if (spec.grouped()) {
      pattern.insert(pattern.length() - 3, ',');
    }
    if (spec.maxPrecision() > 0) {
      pattern
          .append('.')
          .append("0".repeat(spec.minPrecision()))
          .append("#".repeat(spec.maxPrecision() - spec.minPrecision()));
    }
    return new MessagePatternStyle(Kind.NUMBER, "number," + pattern, numberOptions);
  }

  public static String write(Text text) {
    IcuWriter writer = new IcuWriter();
    writer.appendText(text, "{}", Optional.empty());
    return writer.out.toString();
  }

  /**
   * Returns the pattern for a text without arguments. Many callers show such a text without
   * formatting it, so unless it contains braces, a lone apostrophe is not doubled, which ICU
   * allows.
   */
  public static String writeWithoutArguments(String text) {
    boolean hasNoBraces = text.indexOf('{') < 0 && text.indexOf('}') < 0;
    return hasNoBraces
        ? REPEATED_APOSTROPHES.matcher(text).replaceAll("$0$0")
        : quoteSyntaxChars(text, "{}");
  }

  private void appendText(Text text, String syntaxChars, Optional<Segment.Plural> enclosingPlural) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.FixedText fixed) {
        out.append(quoteSyntaxChars(fixed.text(), syntaxChars));
      } else if (segment instanceof Segment.Plural plural) {
        appendPluralOrSelect(plural);
      } else {
        appendPlaceholder((Segment.Placeholder) segment, enclosingPlural);
      }
    }
  }

  /**
   * Quotes the syntax characters and doubles the apostrophes. Adjacent ones are quoted together,
   * because two quoted sections in a row would be read as one with an apostrophe in it.
   */
  private static String quoteSyntaxChars(String text, String syntaxChars) {
    StringBuilder quoted = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      int end = start;
      while (end < text.length()
          && (text.charAt(end) == '\'' || syntaxChars.indexOf(text.charAt(end)) >= 0)) {
        end++;
      }
      String run = text.substring(start, end).replace("'", "''");
      quoted.append(run.chars().allMatch(it -> it == '\'') ? run : "'" + run + "'");
      quoted.append(text, end, Math.min(end + 1, text.length()));
      start = end + 1;
    }
    return quoted.toString();
  }

  private void appendPlaceholder(
      Segment.Placeholder placeholder, Optional<Segment.Plural> enclosingPlural) {
    MessagePatternStyle style = (MessagePatternStyle) placeholder.style();
    if (style.kind() == Kind.ICU_NUMBER
        && enclosingPlural
            .filter(
                it ->
                    it.argument() == placeholder.argument()
                        && it.style().offset() == style.offset())
            .isPresent()) {
      out.append('#');
      return;
    }
    String typeAndStyle =
        style.kind() != Kind.ICU_NUMBER
            ? style.jdkFormat()
            : style.numberOptions().maxFractionDigits() == 0 ? "number,integer" : "number";
    out.append('{')
        .append(placeholder.argument() - 1)
        .append(typeAndStyle.isEmpty() ? "" : "," + typeAndStyle)
        .append('}');
  }

  private void appendPluralOrSelect(Segment.Plural plural) {
    out.append('{').append(plural.argument() - 1);
    ArgumentStyle.SelectorKind selectorKind = plural.style().selectorKind();
    if (selectorKind == ArgumentStyle.SelectorKind.RANGE) {
      appendChoice(plural);
      return;
    }
    boolean isNumeric = selectorKind != ArgumentStyle.SelectorKind.KEYWORD;
    out.append(
        !isNumeric
            ? ", select,"
            : selectorKind == ArgumentStyle.SelectorKind.COUNT ? ", plural," : ", selectordinal,");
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
          appendText(text, isNumeric ? "{}#" : "{}", Optional.of(plural).filter(it -> isNumeric));
          out.append('}');
        });
    out.append('}');
  }

  private void appendChoice(Segment.Plural plural) {
    out.append(",choice,-\u221E#");
    for (Segment.Case range : plural.cases()) {
      appendText(range.text(), "{}|", Optional.empty());
      double limit = Double.parseDouble(range.selector());
      String exclusiveLimit = formatNumber(Math.nextDown(limit));
      out.append('|')
          .append(
              exclusiveLimit.length() < formatNumber(limit).length()
                  ? exclusiveLimit + "<"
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
