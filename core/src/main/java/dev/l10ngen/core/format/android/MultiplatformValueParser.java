package dev.l10ngen.core.format.android;

import dev.l10ngen.core.io.XmlElement;
import dev.l10ngen.core.io.XmlNode;
import dev.l10ngen.core.model.SourceText;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses the content of a {@code <string>} or {@code <item>} as Compose Multiplatform and
 * moko-resources do. Both take the element's characters without its tags, and neither gives
 * quotation marks or {@code @string/} a meaning.
 */
final class MultiplatformValueParser {
  private static final Pattern COMPOSE_ESCAPE =
      Pattern.compile("\\\\(?:u(\\p{XDigit}{4})|[nt\\\\'\"?@])");
  private static final Pattern MOKO_ESCAPE = Pattern.compile("\\\\([n'\"?@])");
  private static final Pattern WHITESPACE = Pattern.compile("\\s++");
  private static final Pattern XML_ENTITY =
      Pattern.compile("&(?:(amp|lt|gt|quot|apos)|#([0-9]{1,6})|#[xX](\\p{XDigit}{1,5}));");

  private final ResourceDialect dialect;
  private final StringBuilder text = new StringBuilder();
  private final List<ResourceValue.XliffLabel> xliffLabels = new ArrayList<>(0);
  private final Set<ResourceValue.SyntaxError> syntaxErrors =
      EnumSet.noneOf(ResourceValue.SyntaxError.class);

  private MultiplatformValueParser(ResourceDialect dialect) {
    this.dialect = dialect;
  }

  static ResourceValue parse(XmlElement element, ResourceDialect dialect) {
    MultiplatformValueParser parser = new MultiplatformValueParser(dialect);
    parser.appendElement(element);
    SourceText source = new SourceText(parser.text.toString(), element.contentStart());
    return new ResourceValue.TextValue(
        source,
        source,
        parser.xliffLabels,
        dialect == ResourceDialect.COMPOSE
            || !AndroidResourceFile.isAttributeFalse(element, "formatted"),
        parser.syntaxErrors);
  }

  private void appendElement(XmlElement element) {
    StringBuilder run = new StringBuilder();
    for (XmlNode node : element.content()) {
      if (node instanceof XmlNode.Characters characters) {
        run.append(characters.text());
      } else if (node instanceof XmlElement child) {
        appendRun(run.toString());
        run.setLength(0);
        int start = text.length();
        appendElement(child);
        child
            .attribute("id")
            .ifPresent(
                id -> xliffLabels.add(new ResourceValue.XliffLabel(id, start, text.length())));
      }
    }
    appendRun(run.toString());
  }

  private void appendRun(String run) {
    text.append(dialect == ResourceDialect.COMPOSE ? decodeForCompose(run) : decodeForMoko(run));
  }

  private String decodeForCompose(String run) {
    return run.indexOf('\\') < 0 ? run : replaceAll(COMPOSE_ESCAPE, run, this::decodeComposeEscape);
  }

  private String decodeComposeEscape(MatchResult escape) {
    return switch (escape.group().charAt(1)) {
      case 'u' -> String.valueOf((char) HexFormat.fromHexDigits(escape.group(1)));
      case 'n' -> "\n";
      case 't' -> "\t";
      case '\\' -> "\\";
      default -> {
        syntaxErrors.add(ResourceValue.SyntaxError.ESCAPE_OF_ANDROID);
        yield escape.group();
      }
    };
  }

  /** Joins the lines of a text, and decodes XML's entities a second time, as moko does. */
  private static String decodeForMoko(String run) {
    String decoded = run;
    if (decoded.indexOf('\n') >= 0) {
      decoded = replaceAll(WHITESPACE, decoded, it -> it.group().contains("\n") ? " " : it.group());
    }
    if (decoded.indexOf('\\') >= 0) {
      decoded =
          replaceAll(MOKO_ESCAPE, decoded, it -> it.group(1).equals("n") ? "\n" : it.group(1));
    }
    return decoded.indexOf('&') < 0
        ? decoded
        : replaceAll(XML_ENTITY, decoded, MultiplatformValueParser::decodeEntity);
  }

  private static String decodeEntity(MatchResult entity) {
    if (entity.group(1) == null) {
      return Character.toString(
          entity.group(2) == null
              ? Integer.parseInt(entity.group(3), 16)
              : Integer.parseInt(entity.group(2)));
    }
    return switch (entity.group(1)) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      default -> "'";
    };
  }

  private static String replaceAll(
      Pattern pattern, String text, Function<MatchResult, String> replacement) {
    return pattern.matcher(text).replaceAll(it -> Matcher.quoteReplacement(replacement.apply(it)));
  }
}
