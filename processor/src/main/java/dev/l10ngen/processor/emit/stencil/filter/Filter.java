package dev.l10ngen.processor.emit.stencil.filter;

import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.stencil.value.Printing;
import dev.l10ngen.processor.emit.stencil.value.Truth;
import dev.l10ngen.processor.findings.Nearest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The filters. Each is called as its constant is, in camel case. */
public enum Filter {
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
      LetterCase.lowerFirstWord(LetterCase.camel(name().toLowerCase(Locale.ROOT)));
  private final int fewestArguments;
  private final int mostArguments;

  Filter() {
    this(0, 0);
  }

  Filter(int fewestArguments, int mostArguments) {
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
  }

  public static Filter named(String name) {
    List<String> known = new ArrayList<>();
    for (Filter filter : values()) {
      if (filter.id.equals(name)) {
        return filter;
      }
      known.add(filter.id);
    }
    throw Mistake.of(
        "there is no filter \"" + name + "\"",
        Nearest.hint(name, known) + "The filters are: " + String.join(", ", known) + ", filter.");
  }

  /** Whether it answers yes or no, and so has an opposite that starts with "!". */
  public boolean isTest() {
    return this == CONTAINS || this == HAS_PREFIX || this == HAS_SUFFIX;
  }

  public @Nullable Object apply(@Nullable Object value, List<@Nullable Object> given) {
    if (given.size() < fewestArguments || given.size() > mostArguments) {
      String count =
          given.size() < fewestArguments
              ? "at least " + fewestArguments
              : "at most " + mostArguments;
      throw Mistake.of(
          "the filter \"" + id + "\" takes " + count + " arguments, but got " + given.size(),
          "Arguments follow a colon, with commas between them.");
    }
    Arguments arguments = new Arguments(id, given);
    return switch (this) {
      case DEFAULT -> Lists.firstValue(value, given);
      case CAPITALIZE -> Lists.each(value, LetterCase::capitalized);
      case UPPERCASE -> Lists.each(value, text -> text.toUpperCase(Locale.ROOT));
      case LOWERCASE -> Lists.each(value, text -> text.toLowerCase(Locale.ROOT));
      case JOIN -> Lists.join(value, arguments.printed(""));
      case SPLIT -> Lists.split(value, arguments.printed(" "));
      case INDENT -> Lines.indent(Printing.of(value), arguments);
      case HEX_TO_INT -> Numbers.fromHex(arguments.input(value, String.class, "a text"));
      case INT255TO_FLOAT -> Numbers.whole(value, arguments.subject()) / 255f;
      case PERCENT -> (long) (arguments.input(value, Float.class, "a fraction") * 100f) + "%";
      default -> ofText(arguments.input(value), arguments);
    };
  }

  private Object ofText(String text, Arguments arguments) {
    return switch (this) {
      case BASENAME -> PathNames.last(text);
      case DIRNAME -> PathNames.parent(text);
      case REMOVE_NEWLINES -> Lines.joined(text, arguments.choice(0, "all", "leading"));
      case REPLACE -> Replacing.in(text, arguments);
      case CONTAINS -> Truth.isIn(arguments.text(0), text);
      case HAS_PREFIX -> text.startsWith(arguments.text(0));
      case HAS_SUFFIX -> text.endsWith(arguments.text(0));
      default -> ofName(text, arguments);
    };
  }

  private String ofName(String name, Arguments arguments) {
    return switch (this) {
      case CAMEL_TO_SNAKE_CASE -> LetterCase.snake(name, arguments.yesOrNo(true));
      case SNAKE_TO_CAMEL_CASE -> LetterCase.camel(name, arguments.yesOrNo(false));
      case ESCAPE_RESERVED_KEYWORDS -> Identifiers.escaped(name);
      case LOWER_FIRST_LETTER -> LetterCase.lowerFirst(name);
      case LOWER_FIRST_WORD -> LetterCase.lowerFirstWord(name);
      case SWIFT_IDENTIFIER ->
          Identifiers.of(name, arguments.choice(0, "normal", "valid", "pretty"));
      default -> LetterCase.upperFirst(name);
    };
  }
}
