package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.stencil.value.StencilLogic;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The filters that Stencil templates can use. A filter's name is that of its constant in camel
 * case, such as {@code hasPrefix}.
 */
public enum StencilFilter {
  DEFAULT(0, Integer.MAX_VALUE),
  CAPITALIZE,
  UPPERCASE,
  LOWERCASE,
  JOIN(0, 1),
  SPLIT(0, 1),
  INDENT(0, 3),
  BASENAME,
  DIRNAME,
  CAMEL_TO_SNAKE_CASE(0, Integer.MAX_VALUE),
  SNAKE_TO_CAMEL_CASE(0, Integer.MAX_VALUE),
  ESCAPE_RESERVED_KEYWORDS,
  LOWER_FIRST_LETTER,
  LOWER_FIRST_WORD,
  UPPER_FIRST_LETTER,
  TITLECASE,
  SWIFT_IDENTIFIER(0, Integer.MAX_VALUE),
  REMOVE_NEWLINES(0, Integer.MAX_VALUE),
  REPLACE(2, Integer.MAX_VALUE),
  CONTAINS(1, Integer.MAX_VALUE),
  HAS_PREFIX(1, Integer.MAX_VALUE),
  HAS_SUFFIX(1, Integer.MAX_VALUE),
  HEX_TO_INT,
  INT255TO_FLOAT,
  PERCENT;

  private final String id =
      LetterCaseFilters.lowerFirstWord(
          LetterCaseFilters.toCamelCase(name().toLowerCase(Locale.ROOT)));
  private final int minArguments;
  private final int maxArguments;

  StencilFilter() {
    this(0, 0);
  }

  StencilFilter(int minArguments, int maxArguments) {
    this.minArguments = minArguments;
    this.maxArguments = maxArguments;
  }

  public static StencilFilter fromName(String name) {
    List<String> knownNames = new ArrayList<>();
    for (StencilFilter filter : values()) {
      if (filter.id.equals(name)) {
        return filter;
      }
      knownNames.add(filter.id);
    }
    throw StencilErrors.of(
        "unknown filter \"" + name + "\"",
        NameSuggester.didYouMean(name, knownNames)
            + "The filters are: "
            + String.join(", ", knownNames)
            + ", filter.");
  }

  /**
   * Returns whether the filter yields a boolean, and can therefore be negated with a leading "!".
   */
  public boolean isPredicate() {
    return this == CONTAINS || this == HAS_PREFIX || this == HAS_SUFFIX;
  }

  public @Nullable Object apply(@Nullable Object value, List<@Nullable Object> argumentValues) {
    if (argumentValues.size() < minArguments || argumentValues.size() > maxArguments) {
      String expectedCount =
          argumentValues.size() < minArguments
              ? "at least " + minArguments
              : "at most " + maxArguments;
      throw StencilErrors.of(
          "the filter \""
              + id
              + "\" takes "
              + expectedCount
              + " arguments, but got "
              + argumentValues.size(),
          "Arguments follow a colon, with commas between them.");
    }
    FilterArguments arguments = new FilterArguments(id, argumentValues);
    return switch (this) {
      case DEFAULT -> ListFilters.firstNonNil(value, argumentValues);
      case CAPITALIZE -> ListFilters.mapEach(value, LetterCaseFilters::capitalizeWords);
      case UPPERCASE -> ListFilters.mapEach(value, text -> text.toUpperCase(Locale.ROOT));
      case LOWERCASE -> ListFilters.mapEach(value, text -> text.toLowerCase(Locale.ROOT));
      case JOIN -> ListFilters.join(value, arguments.firstAsText(""));
      case SPLIT -> ListFilters.split(value, arguments.firstAsText(" "));
      case INDENT -> LineFilters.indent(StencilValueFormatter.format(value), arguments);
      case HEX_TO_INT ->
          NumberFilters.parseHex(arguments.requireInput(value, String.class, "a string"));
      case INT255TO_FLOAT -> NumberFilters.requireInteger(value, arguments.describeInput()) / 255f;
      case PERCENT ->
          (long) (arguments.requireInput(value, Float.class, "a fraction") * 100f) + "%";
      default -> applyTextFilter(arguments.requireTextInput(value), arguments);
    };
  }

  private Object applyTextFilter(String text, FilterArguments arguments) {
    return switch (this) {
      case BASENAME -> PathFilters.basename(text);
      case DIRNAME -> PathFilters.dirname(text);
      case REMOVE_NEWLINES ->
          LineFilters.removeNewlines(text, arguments.requireOneOf(0, "all", "leading"));
      case REPLACE -> ReplaceFilter.replace(text, arguments);
      case CONTAINS -> StencilLogic.isContainedIn(arguments.requireText(0), text);
      case HAS_PREFIX -> text.startsWith(arguments.requireText(0));
      case HAS_SUFFIX -> text.endsWith(arguments.requireText(0));
      default -> applyNameFilter(text, arguments);
    };
  }

  private String applyNameFilter(String name, FilterArguments arguments) {
    return switch (this) {
      case CAMEL_TO_SNAKE_CASE ->
          LetterCaseFilters.toSnakeCase(name, arguments.firstAsBoolean(true));
      case SNAKE_TO_CAMEL_CASE ->
          LetterCaseFilters.toCamelCase(name, arguments.firstAsBoolean(false));
      case ESCAPE_RESERVED_KEYWORDS -> SwiftIdentifierFilters.escapeKeyword(name);
      case LOWER_FIRST_LETTER -> LetterCaseFilters.lowerFirst(name);
      case LOWER_FIRST_WORD -> LetterCaseFilters.lowerFirstWord(name);
      case SWIFT_IDENTIFIER ->
          SwiftIdentifierFilters.toIdentifier(
              name, arguments.requireOneOf(0, "normal", "valid", "pretty"));
      default -> LetterCaseFilters.upperFirst(name);
    };
  }
}
