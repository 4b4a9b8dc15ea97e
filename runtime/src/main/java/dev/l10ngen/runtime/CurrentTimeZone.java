package dev.l10ngen.runtime;

import java.util.TimeZone;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Provides the time zone in which texts show a {@code Date} or an {@code Instant}. A value with a
 * zone of its own keeps that zone.
 */
@SuppressWarnings("exports") // Users need not have JSpecify.
public final class CurrentTimeZone {
  private static volatile @Nullable Supplier<? extends @Nullable TimeZone> supplier;

  private CurrentTimeZone() {}

  /**
   * Returns the current time zone.
   *
   * @return the zone from the {@linkplain #setSupplier supplier}, or else the JVM's default
   */
  public static TimeZone get() {
    Supplier<? extends @Nullable TimeZone> currentSupplier = supplier;
    TimeZone supplied = currentSupplier == null ? null : currentSupplier.get();
    return supplied == null ? TimeZone.getDefault() : supplied;
  }

  /**
   * Sets the source of the current time zone for all threads. Call it once, when the application
   * starts: {@code CurrentTimeZone.setSupplier(LocaleContextHolder::getTimeZone)}.
   *
   * @param source the supplier, or null to remove it. It is called for every date, on the thread
   *     that requests the text. If it returns null, the JVM's default zone is used.
   */
  public static void setSupplier(@Nullable Supplier<? extends @Nullable TimeZone> source) {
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
}
