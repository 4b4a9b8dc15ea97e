package dev.l10ngen.spring;

import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Translations;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.AbstractMessageSource;

/**
 * A Spring {@code MessageSource} whose message codes are the keys of a generated class. Spring Boot
 * declares it by itself. Without Boot, declare it as the bean named {@code messageSource}, so that
 * view templates, validation messages and error codes use the compiled texts.
 */
public final class L10nMessageSource extends AbstractMessageSource {
  private static final Object[] NO_ARGUMENTS = {};

  private final List<ClassTable> classTables;
  private final Table[] tables;

  /**
   * Creates a message source for all tables of a generated class. If several tables contain a key,
   * the table whose name sorts first is used.
   *
   * @param translations the translations of the generated class, such as {@code L10n.TRANSLATIONS}
   */
  public L10nMessageSource(Translations translations) {
    this(ClassTable.allOf(Stream.of(translations)));
  }

  /**
   * Creates a message source for several generated classes. As with Spring's base names, the first
   * class that has a key answers for it.
   *
   * @param first the translations that are asked first
   * @param others the translations that are asked next, in this order
   */
  public L10nMessageSource(Translations first, Translations... others) {
    this(ClassTable.allOf(Stream.concat(Stream.of(first), Stream.of(others))));
  }

  L10nMessageSource(List<ClassTable> classTables) {
    this.classTables = List.copyOf(classTables);
    tables = classTables.stream().map(ClassTable::table).toArray(Table[]::new);
  }

  @Override
  protected @Nullable String getMessageInternal(
      @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
    if (code == null) {
      return null;
    }
    Locale effectiveLocale = locale == null ? Locale.getDefault() : locale;
    Object[] arguments = args == null ? NO_ARGUMENTS : args;
    if (arguments.length == 0 && isAlwaysUseMessageFormat()) {
      for (Table table : tables) {
        String pattern = table.pattern(effectiveLocale, code);
        if (pattern != null) {
          return formatWithoutArguments(pattern, effectiveLocale);
        }
      }
    }
    boolean resolved = !containsResolvable(arguments);
    for (Table table : tables) {
      // Spring tries several codes for one error and most are unknown, so arguments are resolved
      // only for a code that exists.
      if (resolved || table.resolve(effectiveLocale, code) != null) {
        String text =
            table.resolve(
                effectiveLocale,
                code,
                resolved ? arguments : resolveArguments(arguments, effectiveLocale));
        if (text != null) {
          return text;
        }
      }
    }
    String text = formatResolvableMessage(code, arguments, effectiveLocale);
    return text != null ? text : super.getMessageInternal(code, args, effectiveLocale);
  }

  /**
   * Returns the text for the first code of a {@link ResolvableMessage}, or null for any other code.
   */
  private @Nullable String formatResolvableMessage(String code, Object[] arguments, Locale locale) {
    for (ClassTable each : classTables) {
      if (code.startsWith(each.codePrefix())) {
        String key = code.substring(each.codePrefix().length());
        return each.table().keys().contains(key)
            ? each.table().format(locale, key, arguments)
            : null;
      }
    }
    return null;
  }

  private String formatWithoutArguments(String pattern, Locale locale) {
    if (pattern.indexOf('\'') < 0 && pattern.indexOf('{') < 0) {
      return pattern;
    }
    try {
      return createMessageFormat(pattern, locale).format(NO_ARGUMENTS);
    } catch (IllegalArgumentException notAPattern) {
      // The text has someone else's variables, such as the validator's {min}.
      return pattern;
    }
  }

  // A failing instanceof test for an interface is slow, so common classes are ruled out first.
  private static boolean containsResolvable(Object[] args) {
    for (Object arg : args) {
      if (!(arg instanceof String || arg instanceof Integer || arg instanceof Long)
          && arg instanceof MessageSourceResolvable) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns null, because no compiled text is a {@code MessageFormat}. Spring then tries the common
   * messages and the parent source.
   */
  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    return null;
  }
}
