package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.messageformat.IcuParser;
import dev.l10ngen.processor.kinds.strings.messageformat.MessageFormatParser;
import dev.l10ngen.processor.kinds.strings.messageformat.PatternReading;
import dev.l10ngen.processor.kinds.strings.messageformat.PatternSyntax;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.JavaFormatParser;
import dev.l10ngen.processor.kinds.strings.printf.JavaFormats;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The ways in which a bundle's texts write their placeholders. */
enum TextSyntax {
  MESSAGE_FORMAT,
  ICU,
  PRINTF,
  PLAIN;

  private static final Pattern NUMBERED = Pattern.compile("\\{ *+[0-9]");
  private static final Pattern ANY_NAME = Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]");
  private static final Pattern SELECTOR =
      Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_]++\\s*+,\\s*+(?:plural|selectordinal|select)\\s*+,");

  // Not ${name} or #{name}, and not the attributes that Bean Validation fills in itself.
  private static final Pattern NAMED =
      Pattern.compile(
          "(?<![$#])\\{(?!(?:min|max|value|regexp|integer|fraction|inclusive)})\\p{L}[\\p{L}\\p{N}_]*+\\s*+[,}]");

  private static final Pattern OWN_MARKER = Pattern.compile("%[0-9](?![0-9$.a-zA-Z])");

  /** The syntax that most of the base's texts with placeholders are in. */
  static TextSyntax of(List<String> texts) {
    if (count(SELECTOR, '{', texts) > 0) {
      return ICU;
    }
    long numbered = count(NUMBERED, '{', texts);
    long named = count(NAMED, '{', texts);
    long printf = texts.stream().filter(PRINTF::takesArguments).count();
    if (printf > Math.max(numbered, named) && printf > count(OWN_MARKER, '%', texts)) {
      return PRINTF;
    }
    return named > numbered ? ICU : MESSAGE_FORMAT;
  }

  private static long count(Pattern pattern, char sign, List<String> texts) {
    return texts.stream().filter(it -> it.indexOf(sign) >= 0 && pattern.matcher(it).find()).count();
  }

  /** Whether a base text has something that is meant as a placeholder, well-formed or not. */
  boolean takesArguments(String text) {
    return switch (this) {
      case MESSAGE_FORMAT -> text.indexOf('{') >= 0 && NUMBERED.matcher(text).find();
      case ICU -> text.indexOf('{') >= 0 && ANY_NAME.matcher(text).find();
      case PRINTF -> JavaFormats.takesArguments(text);
      case PLAIN -> false;
    };
  }

  /** {@code base} is empty for the text that defines its key's arguments. */
  Text parse(
      String key, Quote quote, Optional<Signature> base, String baseText, List<Finding> slips)
      throws Refusal {
    PatternReading reading = new PatternReading(key, base, baseText, slips);
    return switch (this) {
      case MESSAGE_FORMAT -> MessageFormatParser.parse(quote, reading);
      case ICU -> IcuParser.parse(quote, reading);
      case PRINTF -> JavaFormatParser.parse(key, quote);
      case PLAIN -> asWritten(quote);
    };
  }

  static Text asWritten(Quote quote) {
    return Text.literal(quote, PatternSyntax.INSTANCE);
  }
}
