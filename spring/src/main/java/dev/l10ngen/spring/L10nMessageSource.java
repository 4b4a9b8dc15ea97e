package dev.l10ngen.spring;

import dev.l10ngen.runtime.Table;
import dev.l10ngen.runtime.Translations;
import java.text.MessageFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.AbstractMessageSource;

/**
 * A {@code MessageSource} whose codes are the keys of a generated class. Declare it as the bean
 * {@code messageSource}, and templates, validation and error codes use the compiled texts.
 */
public final class L10nMessageSource extends AbstractMessageSource {
  private static final Object[] NO_ARGUMENTS = {};

  private final Table[] tables;

  /**
   * Serves every table of a class. Where two have a key, the first by name counts.
   *
   * @param translations such as {@code L10n.TRANSLATIONS}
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
    Locale reader = locale == null ? Locale.getDefault() : locale;
    Object[] given = args == null ? NO_ARGUMENTS : args;
    boolean ready = !holdsResolvable(given);
    for (Table table : tables) {
      // Spring tries several codes for one error, and most are unknown.
      if (ready || table.keys().contains(code)) {
        String text = table.resolve(reader, code, ready ? given : resolveArguments(given, reader));
        if (text != null) {
          return text;
        }
      }
    }
    return super.getMessageInternal(code, args, reader);
  }

  // Testing for an interface that a value lacks is slow, so the usual classes are ruled out first.
  private static boolean holdsResolvable(Object[] args) {
    for (Object arg : args) {
      if (!(arg instanceof String || arg instanceof Integer || arg instanceof Long)
          && arg instanceof MessageSourceResolvable) {
        return true;
      }
    }
    return false;
  }

  /** No text is a {@code MessageFormat}, so what is left is the common messages and the parent. */
  @Override
  protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
    return null;
  }
}
