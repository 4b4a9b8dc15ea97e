package dev.l10ngen.processor.kinds.strings.printf;

import java.util.List;
import java.util.Optional;

/** The letter that ends a placeholder. */
public enum Conversion {
  OBJECT("@"),
  /** A number that is passed as an object. Only a plural's value type says so. */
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

  private static final List<Conversion> ALL = List.of(values());

  private final String letters;

  Conversion(String letters) {
    this.letters = letters;
  }

  public static Optional<Conversion> of(char letter) {
    for (Conversion conversion : ALL) {
      if (conversion.letters.indexOf(letter) >= 0) {
        return Optional.of(conversion);
      }
    }
    return Optional.empty();
  }

  /** The usual spelling. */
  public char letter() {
    return letters.charAt(0);
  }
}
