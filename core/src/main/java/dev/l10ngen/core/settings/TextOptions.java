package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.locale.LocaleNames;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The options that control how localized texts are read and named. Each option has the same name in
 * every entry point.
 *
 * @param baseLocale the base locale, or empty to infer it from the files
 * @param separator the text that splits a key into parts
 * @param isolateArguments whether text arguments are wrapped in bidirectional isolates
 * @param allLocales whether translations are read even if no output needs them
 */
public record TextOptions(
    Optional<Locale> baseLocale,
    Syntax syntax,
    Apostrophes apostrophes,
    Naming naming,
    Style style,
    String separator,
    AccessorOptions accessors,
    boolean isolateArguments,
    boolean allLocales) {
  /** The names that users can set, including the encoding that every kind of resource has. */
  public static final List<String> NAMES =
      List.of(
          "separator",
          "naming",
          "style",
          "baseLocale",
          "syntax",
          "apostrophes",
          "deferred",
          "strict",
          "explicitLocale",
          "html",
          "enums",
          "isolateArguments",
          "allLocales",
          OptionValues.ENCODING);

  /** The command line's defaults. */
  public static final TextOptions DEFAULT =
      new TextOptions(
          Optional.empty(),
          Syntax.AUTO,
          Apostrophes.AUTO,
          Naming.SWIFTGEN,
          Style.NESTED,
          ".",
          AccessorOptions.DEFAULT,
          false,
          false);

  private static final Problem INVALID_LOCALE =
      new Problem(
          Rule.SETUP,
          "baseLocale \"{0}\" is not a language tag",
          "Use a tag such as \"de\" or \"pt-BR\".");
  private static final Problem EMPTY_SEPARATOR =
      new Problem(Rule.SETUP, "separator is empty", "For no nesting, set style to FLAT.");

  /**
   * The placeholder syntax of {@code .properties} files. In Android's files it decides only whether
   * strings can be ICU messages.
   */
  public enum Syntax {
    AUTO,
    MESSAGE_FORMAT,
    ICU,
    PRINTF,
    PLAIN
  }

  /** The way that {@code .properties} files write apostrophes in texts without arguments. */
  public enum Apostrophes {
    AUTO,
    AS_WRITTEN,
    DOUBLED
  }

  /** The naming scheme. The two differ for keys that are sentences or contain symbols. */
  public enum Naming {
    SWIFTGEN,
    L10NGEN
  }

  /** The layout of the accessors, which decides whether the parts of a key become nested types. */
  public enum Style {
    NESTED,
    FLAT
  }

  public static TextOptions parse(OptionValues values) throws InvalidInputException {
    boolean inBuild = values.defaults() == OptionValues.Defaults.BUILD;
    String separator = values.text("separator").orElse(DEFAULT.separator);
    if (separator.isEmpty()) {
      throw new InvalidInputException(EMPTY_SEPARATOR.withoutPosition());
    }
    return new TextOptions(
        parseBaseLocale(values.text("baseLocale").orElse("")),
        values.choice("syntax", Syntax.class).orElse(DEFAULT.syntax),
        values.choice("apostrophes", Apostrophes.class).orElse(DEFAULT.apostrophes),
        values.choice("naming", Naming.class).orElse(inBuild ? Naming.L10NGEN : DEFAULT.naming),
        values.choice("style", Style.class).orElse(DEFAULT.style),
        separator,
        AccessorOptions.parse(values),
        values.flag("isolateArguments").orElse(DEFAULT.isolateArguments),
        values.flag("allLocales").orElse(inBuild));
  }

  private static Optional<Locale> parseBaseLocale(String tag) throws InvalidInputException {
    Optional<Locale> locale = tag.isEmpty() ? Optional.empty() : LocaleNames.parse(tag);
    if (!tag.isEmpty() && locale.isEmpty()) {
      throw new InvalidInputException(INVALID_LOCALE.withoutPosition(tag));
    }
    return locale;
  }
}
