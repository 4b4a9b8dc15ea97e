package dev.l10ngen.spring;

import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Translations;
import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.AbstractMessageSource;

/**
 * A Spring {@code MessageSource} whose message codes are the keys of a generated class. Declare it
 * as the bean named {@code messageSource}, so that view templates, validation messages and error
 * codes use the compiled texts.
 */
public final class L10nMessageSource extends AbstractMessageSource {
  private static final Object[] NO_ARGUMENTS = {};

  private final Table[] tables;

  /**
   * Creates a message source for all tables of a generated class. If several tables contain a key,
   * the table whose name sorts first is used.
   *
   * @param translations the translations of the generated class, such as {@code L10n.TRANSLATIONS}
   */
  public L10nMessageSource(Translations translations) {
    tables = translations.tables().toArray(new Table[0]);
  }

  @Override
  protected @Nullable String getMessageInternal(
      @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
    if (code == null) {
      return null;
    }
    Locale effectiveLocale = locale == null ? Locale.getDefault() : locale;
    Object[] arguments = args == null ? NO_ARGUMENTS : args;
    boolean resolved = !containsResolvable(arguments);
    for (Table table : tables) {
      // Spring tries several codes for one error and most are unknown, so arguments are resolved
      // only for a code that exists.
      if (resolved || table.keys().contains(code)) {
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
    return super.getMessageInternal(code, args, effectiveLocale);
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
