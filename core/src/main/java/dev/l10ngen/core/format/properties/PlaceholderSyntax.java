package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.messageformat.IcuParser;
import dev.l10ngen.core.syntax.messageformat.MessageFormatParser;
import dev.l10ngen.core.syntax.messageformat.MessagePatternSyntax;
import dev.l10ngen.core.syntax.messageformat.PatternParseContext;
import dev.l10ngen.core.syntax.printf.JavaFormatDetector;
import dev.l10ngen.core.syntax.printf.JavaFormatParser;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The placeholder syntaxes that a resource bundle can use, such as {@code {0}}, {@code {name}} or
 * {@code %s}. It detects a bundle's syntax and selects the matching parser.
 */
enum PlaceholderSyntax {
  MESSAGE_FORMAT,
  ICU,
  PRINTF,
  PLAIN;

  private static final Pattern NUMBERED_ARGUMENT = Pattern.compile("\\{ *+[0-9]");
  private static final Pattern ANY_ARGUMENT = Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]");
  private static final Pattern PLURAL_OR_SELECT =
      Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,");

  // This pattern excludes ${name}, #{name} and the attributes that Bean Validation interpolates.
  private static final Pattern NAMED_ARGUMENT =
      Pattern.compile(
          "(?<![$#])\\{(?!(?:min|max|value|regexp|integer|fraction|inclusive)})\\p{L}[\\p{L}\\p{N}_]*+\\s*+[,}]");

  private static final Pattern CUSTOM_PERCENT_MARKER = Pattern.compile("%[0-9](?![0-9$.a-zA-Z])");

  /**
   * Returns the syntax that most of the base texts with placeholders use. A single plural or select
   * is enough for ICU.
   */
  static PlaceholderSyntax detect(List<String> texts) {
    if (countMatches(PLURAL_OR_SELECT, '{', texts) > 0) {
      return ICU;
    }
    long numbered = countMatches(NUMBERED_ARGUMENT, '{', texts);
    long named = countMatches(NAMED_ARGUMENT, '{', texts);
    long printf = texts.stream().filter(PRINTF::takesArguments).count();
    if (printf > Math.max(numbered, named)
        && printf > countMatches(CUSTOM_PERCENT_MARKER, '%', texts)) {
      return PRINTF;
    }
    return named > numbered ? ICU : MESSAGE_FORMAT;
  }

  private static long countMatches(Pattern pattern, char marker, List<String> texts) {
    return texts.stream()
        .filter(it -> it.indexOf(marker) >= 0 && pattern.matcher(it).find())
        .count();
  }

  /**
   * Returns whether a text contains something that is meant as a placeholder, even a malformed one.
   */
  boolean takesArguments(String text) {
    return switch (this) {
      case MESSAGE_FORMAT -> text.indexOf('{') >= 0 && NUMBERED_ARGUMENT.matcher(text).find();
      case ICU -> text.indexOf('{') >= 0 && ANY_ARGUMENT.matcher(text).find();
      case PRINTF -> JavaFormatDetector.hasPlaceholders(text);
      case PLAIN -> false;
    };
  }

  /**
   * Parses a text. {@code baseSignature} is empty for the base text, which defines the arguments.
   */
  Text parse(
      String key,
      SourceText source,
      Optional<Signature> baseSignature,
      String baseText,
      List<Finding> findings)
      throws InvalidInputException {
    PatternParseContext context = new PatternParseContext(key, baseSignature, baseText, findings);
    return switch (this) {
      case MESSAGE_FORMAT -> MessageFormatParser.parse(source, context);
      case ICU -> IcuParser.parse(source, context);
      case PRINTF -> JavaFormatParser.parse(key, source);
      case PLAIN -> toVerbatimText(source);
    };
  }

  static Text toVerbatimText(SourceText source) {
    return Text.literal(source, MessagePatternSyntax.INSTANCE);
  }
}
