package dev.l10ngen.runtime;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Formattable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows an argument as {@code String.format} does, which is left all but the usual cases. */
final class JavaSpecifier implements Slot {
  private final int argument;
  private final String specifier;
  private final Locale locale;
  private final boolean plainText;
  private final boolean fraction;
  private final boolean dated;
  private final @Nullable SmallNumbers small;
  private final @Nullable SmallFractions fractions;

  /** The specifier names no argument: {@code %,.2f}. */
  JavaSpecifier(int argument, String specifier, Locale locale) {
    this.argument = argument;
    this.specifier = specifier;
    this.locale = locale;
    plainText = specifier.equals("%s");
    int last = specifier.length() - 1;
    if (last < 1) {
      throw new IllegalArgumentException(specifier);
    }
    dated = "tT".indexOf(specifier.charAt(last - 1)) >= 0;
    fraction = !dated && "eEfgGaA".indexOf(specifier.charAt(last)) >= 0;
    fractions = SmallFractions.of(specifier, locale);
    small =
        specifier.equals("%d") || specifier.equals("%,d")
            ? new SmallNumbers(formatted(0), formatted(1234), formatted(123_456))
            : null;
  }

  @Override
  public int argument() {
    return argument;
  }

  @Override
  public String show(@Nullable Object[] arguments, Numerals numerals) {
    Object value = arguments[argument];
    String text = null;
    if (plainText && !(value instanceof Formattable)) {
      text = String.valueOf(value);
    } else if (small != null) {
      text = small.write(value);
    } else if (fractions != null && value instanceof Double) {
      text = fractions.write((Double) value);
    }
    return text != null ? text : formatted(value);
  }

  private String formatted(@Nullable Object value) {
    Object fitting = value;
    if (fraction && (value instanceof Integer || value instanceof Long)) {
      fitting = BigDecimal.valueOf(((Number) value).longValue());
    } else if (dated && value instanceof Instant) {
      fitting = ((Instant) value).atZone(ZoneId.systemDefault());
    }
    try {
      return String.format(locale, specifier, fitting);
    } catch (IllegalArgumentException unsuited) {
      // A translation may give a conversion to what the base text takes as any object.
      return String.valueOf(value);
    }
  }
}
