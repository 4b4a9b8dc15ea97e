package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.Handlebars;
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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The helpers that templates can call. A helper hides a field of its name, so none shares one. */
final class TemplateHelpers {
  private static final List<String> STRING_HELPERS =
      List.of(
          "swiftString",
          "swiftText",
          "objcString",
          "jsonString",
          "kotlinString",
          "xmlText",
          "lineComment",
          "blockComment",
          "upperCase",
          "lowerCase",
          "upperFirst",
          "lowerFirstWord",
          "camelCase",
          "pascalCase",
          "snakeCase",
          "swiftIdentifier");
  private static final List<String> MULTI_ARGUMENT_HELPERS =
      List.of("escapeKeyword", "replace", "join", "concat", "add", "or");
  private static final List<String> PREDICATE_HELPERS =
      List.of("eq", "not", "and", "contains", "hasPrefix", "hasSuffix");
  private static final String KOTLIN_KEYWORDS =
      " as break class continue do else false for fun if in interface is null object package"
          + " return super this throw true try typealias typeof val var when while ";

  private TemplateHelpers() {}

  static void register(Handlebars handlebars) {
    for (String name : STRING_HELPERS) {
      handlebars.registerHelper(
          name, (value, options) -> applyStringHelper(name, ContextValues.asString(value)));
    }
    for (String name : MULTI_ARGUMENT_HELPERS) {
      handlebars.registerHelper(
          name, (value, options) -> applyMultiArgumentHelper(name, value, options));
    }
    for (String name : PREDICATE_HELPERS) {
      handlebars.registerHelper(
          name, (value, options) -> applyPredicateHelper(name, value, options));
    }
  }

  private static String applyStringHelper(String helper, String text) {
    String result =
        switch (helper) {
          case "swiftString" -> SourceEscaper.swiftLiteral(text);
          case "swiftText" -> SourceEscaper.stripQuotes(SourceEscaper.swiftLiteral(text));
          case "objcString" -> SourceEscaper.objectiveCLiteral(text);
          case "jsonString" -> SourceEscaper.jsonLiteral(text);
          case "kotlinString" -> SourceEscaper.kotlinLiteral(text);
          case "xmlText" -> SourceEscaper.escapeXml(text);
          case "lineComment" -> SourceEscaper.escapeLineComment(text);
          case "blockComment" -> SourceEscaper.escapeBlockComment(text);
          case "upperCase" -> text.toUpperCase(Locale.ROOT);
          case "lowerCase" -> text.toLowerCase(Locale.ROOT);
          case "upperFirst" -> IdentifierCase.upperFirst(text);
          case "lowerFirstWord" -> IdentifierCase.lowerFirstWord(text);
          case "camelCase" -> IdentifierCase.toMemberName(text);
          case "pascalCase" -> IdentifierCase.toTypeName(text);
          case "snakeCase" -> snakeCase(text);
          default -> SwiftGenIdentifiers.toTypeName(text);
        };
    RenderLimits.checkLength(result.length());
    return result;
  }

  private static String snakeCase(String text) {
    return IdentifierCase.toTypeName(text)
        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toLowerCase(Locale.ROOT);
  }

  private static Object applyMultiArgumentHelper(
      String helper, @Nullable Object first, Options options) {
    return switch (helper) {
      case "escapeKeyword" -> escapeKeyword(ContextValues.asString(first), argumentAt(options, 0));
      case "replace" ->
          replace(ContextValues.asString(first), argumentAt(options, 0), argumentAt(options, 1));
      case "join" -> join(first instanceof List<?> all ? all : List.of(), argumentAt(options, 0));
      case "concat" -> join(allArguments(first, options), "");
      case "add" ->
          parseNumber(ContextValues.asString(first)) + parseNumber(argumentAt(options, 0));
      default ->
          allArguments(first, options).stream()
              .filter(ContextValues::isTruthy)
              .findFirst()
              .orElse("");
    };
  }

  private static boolean applyPredicateHelper(
      String helper, @Nullable Object first, Options options) {
    if (options.tagType == TagType.SECTION) {
      throw templateError(helper + " is not a block; use it in brackets after #if");
    }
    return switch (helper) {
      case "eq" -> ContextValues.asString(first).equals(argumentAt(options, 0));
      case "not" -> !ContextValues.isTruthy(first);
      case "and" -> allArguments(first, options).stream().allMatch(ContextValues::isTruthy);
      case "hasPrefix" -> ContextValues.asString(first).startsWith(argumentAt(options, 0));
      case "hasSuffix" -> ContextValues.asString(first).endsWith(argumentAt(options, 0));
      default ->
          first instanceof List<?> all
              ? all.stream().map(ContextValues::asString).anyMatch(argumentAt(options, 0)::equals)
              : ContextValues.asString(first).contains(argumentAt(options, 0));
    };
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

  /** The argument at this index after the first. */
  private static String argumentAt(Options options, int index) {
    if (index >= options.params.length) {
      throw templateError(options.helperName + " needs another argument");
    }
    return ContextValues.asString(options.params[index]);
  }

  private static TemplateException templateError(String message) {
    return new TemplateException(TemplateProblems.INVALID_TEMPLATE.withoutPosition(message));
  }
}
