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

/** The ways in which a bundle's texts write their placeholders. */
enum PlaceholderSyntax {
  MESSAGE_FORMAT,
  ICU,
  PRINTF,
  PLAIN;

  private static final Pattern NUMBERED_ARGUMENT = Pattern.compile("\\{ *+[0-9]");
  private static final Pattern ANY_ARGUMENT = Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]");
  private static final Pattern PLURAL_OR_SELECT =
      Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,");

  // Not ${name} or #{name}, and not the attributes that Bean Validation fills in itself.
  private static final Pattern NAMED_ARGUMENT =
      Pattern.compile(
          "(?<![$#])\\{(?!(?:min|max|value|regexp|integer|fraction|inclusive)})\\p{L}[\\p{L}\\p{N}_]*+\\s*+[,}]");

  private static final Pattern CUSTOM_PERCENT_MARKER = Pattern.compile("%[0-9](?![0-9$.a-zA-Z])");

  /** The syntax that most of the base's texts with placeholders are in. */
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

  private static long countMatches(Pattern pattern, char sign, List<String> texts) {
    return texts.stream().filter(it -> it.indexOf(sign) >= 0 && pattern.matcher(it).find()).count();
  }

  /** Whether a base text has something that is meant as a placeholder, well-formed or not. */
  boolean takesArguments(String text) {
    return switch (this) {
      case MESSAGE_FORMAT -> text.indexOf('{') >= 0 && NUMBERED_ARGUMENT.matcher(text).find();
      case ICU -> text.indexOf('{') >= 0 && ANY_ARGUMENT.matcher(text).find();
      case PRINTF -> JavaFormatDetector.hasPlaceholders(text);
      case PLAIN -> false;
    };
  }

  /** {@code base} is empty for the text that defines its key's arguments. */
  Text parse(
      String key, SourceText quote, Optional<Signature> base, String baseText, List<Finding> slips)
      throws InvalidInputException {
    PatternParseContext reading = new PatternParseContext(key, base, baseText, slips);
    return switch (this) {
      case MESSAGE_FORMAT -> MessageFormatParser.parse(quote, reading);
      case ICU -> IcuParser.parse(quote, reading);
      case PRINTF -> JavaFormatParser.parse(key, quote);
      case PLAIN -> toVerbatimText(quote);
    };
  }

  static Text toVerbatimText(SourceText quote) {
    return Text.literal(quote, MessagePatternSyntax.INSTANCE);
  }
}
