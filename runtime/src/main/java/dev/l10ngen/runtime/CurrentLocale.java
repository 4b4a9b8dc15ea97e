package dev.l10ngen.runtime;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The locale of accessors that are given none. It is the first of: the locale of the innermost
 * {@link #runIn} or {@link #callIn} on this thread, the answer of the {@linkplain #setSupplier
 * supplier}, and {@link Locale#getDefault()}.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class CurrentLocale {
  private static final ThreadLocal<Locale> SCOPED_LOCALE = new ThreadLocal<>();

  private static volatile @Nullable Supplier<? extends @Nullable Locale> supplier;

  private CurrentLocale() {}

  /**
   * Gives the current locale.
   *
   * @return the locale, never null
   */
  public static Locale get() {
    Locale scoped = SCOPED_LOCALE.get();
    if (scoped != null) {
      return scoped;
    }
    Supplier<? extends @Nullable Locale> source = supplier;
    Locale supplied = source == null ? null : source.get();
    return supplied == null ? Locale.getDefault() : supplied;
  }

  /**
   * Says where the locale comes from, for all threads. Call it once, as the app starts: {@code
   * CurrentLocale.setSupplier(LocaleContextHolder::getLocale)}.
   *
   * @param source asked for every text, on the thread that wants it; where it answers null, the
   *     JVM's default is used. Null removes the supplier.
   */
  public static void setSupplier(@Nullable Supplier<? extends @Nullable Locale> source) {
    supplier = source;
  }

  /**
   * Runs code in a locale. Other threads, even those that the code starts, are not affected.
   *
   * @param locale the current locale until the code returns or throws
   * @param code what to run
   */
  public static void runIn(Locale locale, Runnable code) {
    Locale outer = enterScope(locale);
    try {
      code.run();
    } finally {
      exitScope(outer);
    }
  }

  /**
   * Computes a value in a locale, as {@link #runIn} runs code.
   *
   * @param <T> the type of the value
   * @param locale the current locale until the code returns or throws
   * @param code what to run
   * @return what the code returns
   */
  public static <T extends @Nullable Object> T callIn(Locale locale, Supplier<T> code) {
    Locale outer = enterScope(locale);
    try {
      return code.get();
    } finally {
      exitScope(outer);
    }
  }

  private static @Nullable Locale enterScope(Locale locale) {
    Locale outer = SCOPED_LOCALE.get();
    SCOPED_LOCALE.set(Objects.requireNonNull(locale, "locale"));
    return outer;
  }

  private static void exitScope(@Nullable Locale outer) {
    if (outer == null) {
      SCOPED_LOCALE.remove();
    } else {
      SCOPED_LOCALE.set(outer);
    }
  }
}
