package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a format string into a {@link Text} by the rules of {@code String.format}. */
public final class JavaFormatParser {
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:([0-9]++)\\$)?([-#+ 0,(<]*+)([0-9]*+)(?:\\.([0-9]++))?([tT]?[a-zA-Z%])");
  private static final Problem MALFORMED =
      new Problem(
          Rule.PLACEHOLDER_STYLE,
          "\"{0}\" cannot be formatted: String.format does not accept {1}",
          "Correct it, or write %% for a percent sign.");
  private static final Problem LIMIT_EXCEEDED =
      new Problem(
          Rule.LIMIT,
          "\"{0}\" exceeds the limit of {1}",
          "Use a smaller number, or write %% for a percent sign.");

  /** The syntax of the texts that this parser creates. */
  public static final MessageSyntax SYNTAX =
      new MessageSyntax() {
        @Override
        public String write(Text text) {
          return text.source().text();
        }

        @Override
        public boolean leavesPlaceholdersIn(String plainText) {
          return JavaFormatDetector.hasPlaceholders(plainText);
        }

        @Override
        public String writeNumbered(Segment.Placeholder placeholder, int argument) {
          return "%" + argument + "$" + placeholder.span().text().substring(1);
        }
      };

  private final String key;
  private final SourceText sourceText;
  private int lastImplicitArgument;
  private int previousArgument;

  private JavaFormatParser(String key, SourceText sourceText) {
    this.key = key;
    this.sourceText = sourceText;
  }

  public static Text parse(String key, SourceText sourceText) throws InvalidInputException {
    return new JavaFormatParser(key, sourceText).parseText();
  }

  private Text parseText() throws InvalidInputException {
    String text = sourceText.text();
    List<Segment> segments = new ArrayList<>();
    Matcher matcher = SPECIFIER.matcher(text);
    int copied = 0;
    for (int percent = text.indexOf('%'); percent >= 0; percent = text.indexOf('%', copied)) {
      if (!matcher.region(percent, text.length()).lookingAt()) {
        throw malformedSpecifierException(
            new TextSpan(sourceText, percent, Math.min(percent + 2, text.length())));
      }
      segments.add(new Segment.Literal(text.substring(copied, percent)));
      segments.add(parseSpecifier(matcher, new TextSpan(sourceText, percent, matcher.end())));
      copied = matcher.end();
    }
    segments.add(new Segment.Literal(text.substring(copied)));
    return new Text(sourceText, List.copyOf(segments), SYNTAX);
  }

  private Segment parseSpecifier(Matcher matcher, TextSpan span) throws InvalidInputException {
    checkLimit(InputLimit.WIDTH, parseNumber(matcher.group(3)), span);
    checkLimit(InputLimit.WIDTH, parseNumber(matcher.group(4)), span);
    String conversion = matcher.group(5);
    String flags = matcher.group(2);
    String specifier =
        "%"
            + flags.replaceFirst("<", "")
            + sourceText.text().substring(matcher.start(3), matcher.end());
    ArgumentType type = typeOf(conversion.charAt(0));
    String sample;
    try {
      sample = String.format(Locale.ROOT, specifier, sampleValueOf(type));
    } catch (IllegalArgumentException e) {
      throw malformedSpecifierException(span);
    }
    if (conversion.equals("%") || conversion.equals("n")) {
      // %n always becomes "\n", so that the compiled table does not depend on the build's platform.
      return new Segment.Literal(conversion.equals("n") ? "\n" : sample);
    }
    boolean hasExplicitPosition = flags.contains("<") || matcher.group(1) != null;
    if (!flags.contains("<")) {
      previousArgument =
          hasExplicitPosition ? parseNumber(matcher.group(1)) : ++lastImplicitArgument;
    }
    if (previousArgument == 0 || specifier.contains("<")) {
      throw malformedSpecifierException(span);
    }
    checkLimit(InputLimit.ARGUMENTS, previousArgument, span);
    return new Segment.Placeholder(
        previousArgument, new JavaFormatSpecifier(specifier, type), "", hasExplicitPosition, span);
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

  @SuppressWarnings("JavaUtilDate") // A Date has every field that a conversion can ask for.
  private static Object sampleValueOf(ArgumentType type) {
    return switch (type) {
      case LONG -> Long.valueOf(1);
      case NUMBER, DOUBLE -> Double.valueOf(1);
      case CHAR -> Character.valueOf('a');
      case DATE -> new Date(0);
      default -> "";
    };
  }

  private static int parseNumber(@Nullable String digits) {
    if (digits == null || digits.isEmpty()) {
      return 0;
    }
    return digits.length() > 9 ? Integer.MAX_VALUE : Integer.parseInt(digits);
  }

  private void checkLimit(InputLimit limit, int amount, TextSpan span)
      throws InvalidInputException {
    if (amount > limit.max()) {
      throw new InvalidInputException(LIMIT_EXCEEDED.at(span.position(), key, limit.describe()));
    }
  }

  private InvalidInputException malformedSpecifierException(TextSpan span) {
    return new InvalidInputException(MALFORMED.at(span.position(), key, '"' + span.text() + '"'));
  }
}
