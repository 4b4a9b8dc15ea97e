package dev.l10ngen.processor.emit.handlebars;

import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.Options;
import com.github.jknack.handlebars.TagType;
import dev.l10ngen.processor.emit.Literals;
import dev.l10ngen.processor.emit.template.Budget;
import dev.l10ngen.processor.emit.template.Fault;
import dev.l10ngen.processor.emit.template.TemplateProblems;
import dev.l10ngen.processor.emit.template.Values;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.SwiftGenWords;
import dev.l10ngen.processor.naming.Words;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The helpers that templates can call. A helper hides a field of its name, so none shares one. */
final class TemplateHelpers {
  private static final List<String> OF_TEXT =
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
  private static final List<String> OF_SEVERAL =
      List.of("escapeKeyword", "replace", "join", "concat", "add", "or");
  private static final List<String> TESTS =
      List.of("eq", "not", "and", "contains", "hasPrefix", "hasSuffix");
  private static final String KOTLIN_KEYWORDS =
      " as break class continue do else false for fun if in interface is null object package"
          + " return super this throw true try typealias typeof val var when while ";

  private TemplateHelpers() {}

  static void register(Handlebars handlebars) {
    for (String name : OF_TEXT) {
      handlebars.registerHelper(name, (value, options) -> ofText(name, Values.text(value)));
    }
    for (String name : OF_SEVERAL) {
      handlebars.registerHelper(name, (value, options) -> ofSeveral(name, value, options));
    }
    for (String name : TESTS) {
      handlebars.registerHelper(name, (value, options) -> answer(name, value, options));
    }
  }

  private static String ofText(String helper, String text) {
    String result =
        switch (helper) {
          case "swiftString" -> Literals.swift(text);
          case "swiftText" -> Literals.withoutQuotes(Literals.swift(text));
          case "objcString" -> Literals.objectiveC(text);
          case "jsonString" -> Literals.json(text);
          case "kotlinString" -> Literals.kotlin(text);
          case "xmlText" -> Literals.xml(text);
          case "lineComment" -> Literals.lineComment(text);
          case "blockComment" -> Literals.blockComment(text);
          case "upperCase" -> text.toUpperCase(Locale.ROOT);
          case "lowerCase" -> text.toLowerCase(Locale.ROOT);
          case "upperFirst" -> Words.upperFirst(text);
          case "lowerFirstWord" -> Words.lowerFirstWord(text);
          case "camelCase" -> Words.memberName(text);
          case "pascalCase" -> Words.typeName(text);
          case "snakeCase" -> snakeCase(text);
          default -> SwiftGenWords.typeName(text);
        };
    Budget.checkLength(result.length());
    return result;
  }

  private static String snakeCase(String text) {
    return Words.typeName(text)
        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toLowerCase(Locale.ROOT);
  }

  private static Object ofSeveral(String helper, @Nullable Object first, Options options) {
    return switch (helper) {
      case "escapeKeyword" -> escapeKeyword(Values.text(first), argument(options, 0));
      case "replace" -> replace(Values.text(first), argument(options, 0), argument(options, 1));
      case "join" -> joined(first instanceof List<?> all ? all : List.of(), argument(options, 0));
      case "concat" -> joined(arguments(first, options), "");
      case "add" -> number(Values.text(first)) + number(argument(options, 0));
      default -> arguments(first, options).stream().filter(Values::isTrue).findFirst().orElse("");
    };
  }

  private static boolean answer(String helper, @Nullable Object first, Options options) {
    if (options.tagType == TagType.SECTION) {
      throw wrong(helper + " is not a block; use it in brackets after #if");
    }
    return switch (helper) {
      case "eq" -> Values.text(first).equals(argument(options, 0));
      case "not" -> !Values.isTrue(first);
      case "and" -> arguments(first, options).stream().allMatch(Values::isTrue);
      case "hasPrefix" -> Values.text(first).startsWith(argument(options, 0));
      case "hasSuffix" -> Values.text(first).endsWith(argument(options, 0));
      default ->
          first instanceof List<?> all
              ? all.stream().map(Values::text).anyMatch(argument(options, 0)::equals)
              : Values.text(first).contains(argument(options, 0));
    };
  }

  private static String escapeKeyword(String name, String language) {
    return switch (language) {
      case "swift" -> Language.SWIFT.escape(name);
      case "java" -> Language.JAVA.escape(name);
      case "kotlin" -> KOTLIN_KEYWORDS.contains(" " + name + " ") ? "`" + name + "`" : name;
      default -> throw wrong("escapeKeyword knows swift, java and kotlin, but not " + language);
    };
  }

  private static String replace(String text, String old, String replacement) {
    return old.isEmpty() ? text : joined(List.of(text.split(Pattern.quote(old), -1)), replacement);
  }

  private static String joined(List<?> items, String separator) {
    List<String> texts = items.stream().map(Values::text).toList();
    Budget.checkLength(
        texts.stream().mapToLong(it -> (long) it.length() + separator.length()).sum());
    return String.join(separator, texts);
  }

  private static long number(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw wrong("add takes whole numbers, but got \"" + text + "\"");
    }
  }

  private static List<Object> arguments(@Nullable Object first, Options options) {
    return Stream.concat(
            Stream.of(Objects.requireNonNullElse(first, "")), Stream.of(options.params))
        .map(it -> Objects.requireNonNullElse(it, ""))
        .toList();
  }

  /** The argument at this index after the first. */
  private static String argument(Options options, int index) {
    if (index >= options.params.length) {
      throw wrong(options.helperName + " needs another argument");
    }
    return Values.text(options.params[index]);
  }

  private static Fault wrong(String message) {
    return new Fault(TemplateProblems.BROKEN.with(message));
  }
}
