package dev.l10ngen.core.model;

/**
 * Describes how an argument is formatted, independently of any placeholder syntax.
 *
 * @param flags the flags among {@code -+#0} that have an effect, in that order
 * @param width the minimum width, or 0 for none
 * @param minPrecision the minimum number of fraction digits
 * @param maxPrecision the maximum number of fraction digits; for a text, the maximum number of
 *     characters, or 0 for no limit
 * @param grouped whether a number has grouping separators, as in 1,000
 * @param exact false if the style does something that this record cannot describe
 */
public record FormatSpec(
    Notation notation,
    String flags,
    int width,
    int minPrecision,
    int maxPrecision,
    boolean grouped,
    boolean exact) {
  public static final FormatSpec TEXT = plain(Notation.TEXT, false);
  public static final FormatSpec INTEGER = plain(Notation.INTEGER, true);

  /** The notation in which the argument is written. */
  public enum Notation {
    TEXT,
    CHARACTER,
    INTEGER,
    OCTAL,
    HEX,
    HEX_UPPER,
    /** An integer or a fraction, with as many fraction digits as it needs. */
    NUMBER,
    DECIMAL,
    SCIENTIFIC,
    GENERAL;

    /** Returns the notation that represents all notations with the same type of argument. */
    public Notation family() {
      return switch (this) {
        case TEXT, CHARACTER -> this;
        case INTEGER, OCTAL, HEX, HEX_UPPER, NUMBER -> INTEGER;
        case DECIMAL, SCIENTIFIC, GENERAL -> DECIMAL;
      };
    }
  }

  public FormatSpec {
    StringBuilder effectiveFlags = new StringBuilder();
    for (char flag : (width == 0 ? "+#" : flags.contains("-") ? "-+#" : "+#0").toCharArray()) {
      effectiveFlags.append(flags.indexOf(flag) < 0 ? "" : String.valueOf(flag));
    }
    flags = effectiveFlags.toString();
  }

  public static FormatSpec plain(Notation notation, boolean grouped) {
    return new FormatSpec(notation, "", 0, 0, 0, grouped, true);
  }

  public FormatSpec asInexact() {
    return new FormatSpec(notation, flags, width, minPrecision, maxPrecision, grouped, false);
  }
}
