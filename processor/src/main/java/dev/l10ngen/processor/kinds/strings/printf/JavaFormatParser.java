package dev.l10ngen.processor.kinds.strings.printf;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a format string as {@code String.format} does. */
public final class JavaFormatParser {
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:([0-9]++)\\$)?([-#+ 0,(<]*+)([0-9]*+)(?:\\.([0-9]++))?([tT]?[a-zA-Z%])");
  private static final Problem MALFORMED =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" cannot be formatted: String.format does not take {1}",
          "Correct it, or write %% for a percent sign.");
  private static final Problem PAST_LIMIT =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" cannot be formatted: it is past the limit of {1}",
          "Use a smaller number, or write %% for a percent sign.");

  /** The syntax of the texts that it makes. */
  public static final Syntax SYNTAX =
      new Syntax() {
        @Override
        public String write(Text text) {
          return text.source().text();
        }

        @Override
        public String numbered(Segment.Placeholder placeholder, int argument) {
          return "%" + argument + "$" + placeholder.span().text().substring(1);
        }
      };

  private final String key;
  private final Quote quote;
  private int unnumbered;
  private int previous;

  private JavaFormatParser(String key, Quote quote) {
    this.key = key;
    this.quote = quote;
  }

  public static Text parse(String key, Quote quote) throws Refusal {
    return new JavaFormatParser(key, quote).text();
  }

  private Text text() throws Refusal {
    String text = quote.text();
    List<Segment> segments = new ArrayList<>();
    Matcher found = SPECIFIER.matcher(text);
    int copied = 0;
    for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', copied)) {
      if (!found.region(at, text.length()).lookingAt()) {
        throw malformed(new Span(quote, at, Math.min(at + 2, text.length())));
      }
      segments.add(new Segment.Literal(text.substring(copied, at)));
      segments.add(segment(found, new Span(quote, at, found.end())));
      copied = found.end();
    }
    segments.add(new Segment.Literal(text.substring(copied)));
    return new Text(quote, List.copyOf(segments), SYNTAX);
  }

  private Segment segment(Matcher found, Span span) throws Refusal {
    within(Limit.WIDTH, number(found.group(3)), span);
    within(Limit.WIDTH, number(found.group(4)), span);
    String conversion = found.group(5);
    String flags = found.group(2);
    String specifier =
        "%" + flags.replaceFirst("<", "") + quote.text().substring(found.start(3), found.end());
    ArgumentType type = typeOf(conversion.charAt(0));
    String sample;
    try {
      sample = String.format(Locale.ROOT, specifier, sampleOf(type));
    } catch (IllegalArgumentException e) {
      throw malformed(span);
    }
    if (conversion.equals("%") || conversion.equals("n")) {
      // The table is the same wherever it is built.
      return new Segment.Literal(conversion.equals("n") ? "\n" : sample);
    }
    boolean stated = flags.contains("<") || found.group(1) != null;
    if (!flags.contains("<")) {
      previous = stated ? number(found.group(1)) : ++unnumbered;
    }
    if (previous == 0 || specifier.contains("<")) {
      throw malformed(span);
    }
    within(Limit.ARGUMENTS, previous, span);
    return new Segment.Placeholder(previous, new JavaStyle(specifier, type), "", stated, span);
  }

  static ArgumentType typeOf(char conversion) {
    return switch (Character.toLowerCase(conversion)) {
      case 'd', 'o', 'x' -> ArgumentType.LONG;
      case 'e', 'f', 'g' -> ArgumentType.NUMBER;
      case 'a' -> ArgumentType.DOUBLE;
      case 'c' -> ArgumentType.CHAR;
      case 't' -> ArgumentType.DATE;
      default -> ArgumentType.ANY;
    };
  }

  @SuppressWarnings("JavaUtilDate") // It has every field that a conversion can ask for.
  private static Object sampleOf(ArgumentType type) {
    return switch (type) {
      case LONG -> Long.valueOf(1);
      case NUMBER, DOUBLE -> Double.valueOf(1);
      case CHAR -> Character.valueOf('a');
      case DATE -> new Date(0);
      default -> "";
    };
  }

  private static int number(@Nullable String digits) {
    if (digits == null || digits.isEmpty()) {
      return 0;
    }
    return digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
  }

  private void within(Limit limit, int amount, Span span) throws Refusal {
    if (amount > limit.most()) {
      throw new Refusal(PAST_LIMIT.at(span.position(), key, limit.inWords()));
    }
  }

  private Refusal malformed(Span span) {
    return new Refusal(MALFORMED.at(span.position(), key, '"' + span.text() + '"'));
  }
}
