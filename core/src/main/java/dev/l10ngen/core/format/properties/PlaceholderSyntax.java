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
 * {@code %s}. It selects the matching parser.
 */
enum PlaceholderSyntax {
  MESSAGE_FORMAT,
  ICU,
  PRINTF,
  PLAIN;

  private static final Pattern NUMBERED_ARGUMENT = Pattern.compile("\\{ *+[0-9]");
  private static final Pattern ANY_ARGUMENT = Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]");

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
