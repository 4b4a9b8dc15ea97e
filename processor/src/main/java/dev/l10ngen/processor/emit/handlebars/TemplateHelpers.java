package dev.l10ngen.processor.emit.handlebars;

import static dev.l10ngen.processor.emit.template.ContextValues.asString;

import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.Helper;
import com.github.jknack.handlebars.Options;
import com.github.jknack.handlebars.TagType;
import dev.l10ngen.core.io.SourceEscaper;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.SwiftGenIdentifiers;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.RenderLimits;
import dev.l10ngen.processor.emit.template.TemplateException;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Registers the helpers that Handlebars templates can call. A helper hides a context field of the
 * same name, so no helper is named like a field.
 */
final class TemplateHelpers {
  private static final int DEFAULT_INDENT = 2;
  private static final int MAX_INDENT = 99;
  private static final String KOTLIN_KEYWORDS =
      " as break class continue do else false for fun if in interface is null object package"
          + " return super this throw true try typealias typeof val var when while ";

  private final Handlebars handlebars;

  private TemplateHelpers(Handlebars handlebars) {
    this.handlebars = handlebars;
  }

  static void register(Handlebars handlebars) {
    TemplateHelpers helpers = new TemplateHelpers(handlebars);
    helpers.registerTextHelpers();
    helpers.registerValueHelpers();
    helpers.registerConditions();
    handlebars.registerHelper("indent", TemplateHelpers::indent);
  }

  private void registerTextHelpers() {
    text("swiftString", SourceEscaper::swiftLiteral);
    text("swiftText", text -> SourceEscaper.stripQuotes(SourceEscaper.swiftLiteral(text)));
    text("objcString", SourceEscaper::objectiveCLiteral);
    text("jsonString", SourceEscaper::jsonLiteral);
    text("kotlinString", SourceEscaper::kotlinLiteral);
    text("xmlText", SourceEscaper::escapeXml);
    text("lineComment", SourceEscaper::escapeLineComment);
    text("blockComment", SourceEscaper::escapeBlockComment);
    text("upperCase", text -> text.toUpperCase(Locale.ROOT));
    text("lowerCase", text -> text.toLowerCase(Locale.ROOT));
    text("upperFirst", IdentifierCase::upperFirst);
    text("lowerFirstWord", IdentifierCase::lowerFirstWord);
    text("camelCase", IdentifierCase::toMemberName);
    text("pascalCase", IdentifierCase::toTypeName);
    text("snakeCase", TemplateHelpers::snakeCase);
    text("swiftIdentifier", SwiftGenIdentifiers::toTypeName);
  }

  private void registerValueHelpers() {
    handlebars.registerHelper(
        "escapeKeyword", (name, options) -> escapeKeyword(asString(name), argumentAt(options, 0)));
    handlebars.registerHelper(
        "replace",
        (text, options) -> replace(asString(text), argumentAt(options, 0), argumentAt(options, 1)));
    handlebars.registerHelper(
        "join",
        (items, options) ->
            join(items instanceof List<?> list ? list : List.of(), argumentAt(options, 0)));
    handlebars.registerHelper("concat", (first, options) -> join(allArguments(first, options), ""));
    handlebars.registerHelper(
        "add",
        (first, options) -> parseNumber(asString(first)) + parseNumber(argumentAt(options, 0)));
    handlebars.registerHelper(
        "or",
        (first, options) ->
            allArguments(first, options).stream()
                .filter(ContextValues::isTruthy)
                .findFirst()
                .orElse(""));
  }

  private void registerConditions() {
    condition("eq", (first, options) -> asString(first).equals(argumentAt(options, 0)));
    condition("not", (first, options) -> !ContextValues.isTruthy(first));
    condition(
        "and",
        (first, options) ->
            allArguments(first, options).stream().allMatch(ContextValues::isTruthy));
    condition("contains", (first, options) -> contains(first, argumentAt(options, 0)));
    condition("hasPrefix", (first, options) -> asString(first).startsWith(argumentAt(options, 0)));
    condition("hasSuffix", (first, options) -> asString(first).endsWith(argumentAt(options, 0)));
  }

  private void text(String name, UnaryOperator<String> function) {
    handlebars.registerHelper(
        name,
        (value, options) -> {
          String result = function.apply(asString(value));
          RenderLimits.checkLength(result.length());
          return result;
        });
  }

  private void condition(String name, Helper<Object> test) {
    handlebars.registerHelper(
        name,
        (value, options) -> {
          if (options.tagType == TagType.SECTION) {
            throw templateError(name + " is not a block; use it in brackets after #if");
          }
          return test.apply(value, options);
        });
  }

  /** Indents every line of the block that is not empty. */
  private static String indent(@Nullable Object width, Options options) throws IOException {
    int spaces =
        width instanceof Integer given ? Math.max(0, Math.min(given, MAX_INDENT)) : DEFAULT_INDENT;
    String margin = " ".repeat(spaces);
    return Stream.of(options.fn().toString().split("\n", -1))
        .map(line -> line.isEmpty() ? line : margin + line)
        .collect(Collectors.joining("\n"));
  }

  private static boolean contains(@Nullable Object listOrText, String part) {
    return listOrText instanceof List<?> list
        ? list.stream().map(ContextValues::asString).anyMatch(part::equals)
        : asString(listOrText).contains(part);
  }

  private static String snakeCase(String text) {
    return IdentifierCase.toTypeName(text)
        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toLowerCase(Locale.ROOT);
  }

  private static String escapeKeyword(String name, String language) {
    return switch (language) {
      case "swift" -> TargetLanguage.SWIFT.escape(name);
      case "java" -> TargetLanguage.JAVA.escape(name);
      case "kotlin" -> KOTLIN_KEYWORDS.contains(" " + name + " ") ? "`" + name + "`" : name;
      default ->
          throw templateError("escapeKeyword knows swift, java and kotlin, but not " + language);
    };
  }

  private static String replace(String text, String old, String replacement) {
    return old.isEmpty() ? text : join(List.of(text.split(Pattern.quote(old), -1)), replacement);
  }

  private static String join(List<?> items, String separator) {
    List<String> texts = items.stream().map(ContextValues::asString).toList();
    RenderLimits.checkLength(
        texts.stream().mapToLong(it -> (long) it.length() + separator.length()).sum());
    return String.join(separator, texts);
  }

  private static long parseNumber(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw templateError("add takes whole numbers, but got \"" + text + "\"");
    }
  }

  private static List<Object> allArguments(@Nullable Object first, Options options) {
    return Stream.concat(
            Stream.of(Objects.requireNonNullElse(first, "")), Stream.of(options.params))
        .map(it -> Objects.requireNonNullElse(it, ""))
        .toList();
  }

  /** Returns the argument at this index, not counting the first one. */
  private static String argumentAt(Options options, int index) {
    if (index >= options.params.length) {
      throw templateError(options.helperName + " needs another argument");
    }
    return asString(options.params[index]);
  }

  private static TemplateException templateError(String message) {
    return new TemplateException(TemplateProblems.INVALID_TEMPLATE.withoutPosition(message));
  }
}
