package dev.l10ngen.core.syntax.printf;

import java.util.List;
import java.util.Optional;

/**
 * The conversion of a Foundation placeholder, given by its last character: {@code d} in {@code
 * %5d}.
 */
public enum PrintfConversion {
  OBJECT("@"),
  /** A number that is passed as an object. Only a plural's value type can specify this. */
  NUMBER_OBJECT("@"),
  C_STRING("sS"),
  SIGNED("diD"),
  UNSIGNED("uU"),
  OCTAL("oO"),
  HEX("x"),
  HEX_UPPER("X"),
  FIXED("fF"),
  SCIENTIFIC("eE"),
  GENERAL("gG"),
  CHARACTER("cC"),
  POINTER("p");

  private static final List<PrintfConversion> ALL = List.of(values());

  private final String letters;

  PrintfConversion(String letters) {
    this.letters = letters;
  }

  public static Optional<PrintfConversion> of(char letter) {
    for (PrintfConversion conversion : ALL) {
      if (conversion.letters.indexOf(letter) >= 0) {
        return Optional.of(conversion);
      }
    }
    return Optional.empty();
  }

  /** Returns the canonical letter, such as {@code d} for {@code %d}, {@code %i} and {@code %D}. */
  public char letter() {
    return letters.charAt(0);
  }
}
