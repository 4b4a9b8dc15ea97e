package dev.l10ngen.runtime;

import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Provides the locale for generated accessors that are called without one.
 *
 * <p>The current locale is the first of these that is present:
 *
 * <ol>
 *   <li>the locale of the innermost {@link #runIn} or {@link #callIn} on this thread;
 *   <li>the locale from the {@linkplain #setSupplier supplier};
 *   <li>{@link Locale#getDefault()}.
 * </ol>
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class CurrentLocale {
  private static final ThreadLocal<Locale> SCOPED_LOCALE = new ThreadLocal<>();

  private static volatile @Nullable Supplier<? extends @Nullable Locale> supplier;

  private CurrentLocale() {}

  /**
   * Returns the current locale.
   *
   * @return the locale, never null
   */
  public static Locale get() {
    Locale scoped = SCOPED_LOCALE.get();
    if (scoped != null) {
      return scoped;
    }
    Supplier<? extends @Nullable Locale> currentSupplier = supplier;
    Locale supplied = currentSupplier == null ? null : currentSupplier.get();
    return supplied == null ? Locale.getDefault() : supplied;
  }

  /**
   * Sets the source of the current locale for all threads. Call it once, when the application
   * starts: {@code CurrentLocale.setSupplier(LocaleContextHolder::getLocale)}.
   *
   * @param source the supplier, or null to remove it. It is called for every text, on the thread
   *     that requests the text. If it returns null, the JVM's default locale is used.
   */
  public static void setSupplier(@Nullable Supplier<? extends @Nullable Locale> source) {
    supplier = source;
  }

  /**
   * Returns whether a supplier is set, so that a framework can leave the application's own in
   * place.
   *
   * @return true after {@link #setSupplier} with a supplier
   */
  public static boolean hasSupplier() {
    return supplier != null;
  }

  /**
   * Runs {@code code} with {@code locale} as the current locale of this thread. Other threads,
   * including those that the code starts, are not affected.
   *
   * @param locale the current locale until the code returns or throws
   * @param code the code to run
   */
  public static void runIn(Locale locale, Runnable code) {
    Locale previous = enterScope(locale);
    try {
      code.run();
    } finally {
      exitScope(previous);
    }
  }

  /**
   * Calls {@code code} with {@code locale} as the current locale of this thread, and returns its
   * result. As with {@link #runIn}, other threads are not affected.
   *
   * @param <T> the type of the value
   * @param locale the current locale until the code returns or throws
   * @param code the code to run
   * @return the result of {@code code}
   */
  public static <T extends @Nullable Object> T callIn(Locale locale, Supplier<T> code) {
    Locale previous = enterScope(locale);
    try {
      return code.get();
    } finally {
      exitScope(previous);
    }
  }

  private static @Nullable Locale enterScope(Locale locale) {
    Locale previous = SCOPED_LOCALE.get();
    SCOPED_LOCALE.set(Objects.requireNonNull(locale, "locale"));
    return previous;
  }

  private static void exitScope(@Nullable Locale previous) {
    if (previous == null) {
      SCOPED_LOCALE.remove();
    } else {
      SCOPED_LOCALE.set(previous);
    }
  }
}
