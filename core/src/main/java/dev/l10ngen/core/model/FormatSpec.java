package dev.l10ngen.core.model;

/**
 * How a style shows its argument, in terms that any syntax can be held against.
 *
 * @param flags those of {@code -+#0} that have an effect, in that order
 * @param width 0 for none
 * @param minPrecision places after the point
 * @param maxPrecision places after the point; of a text, its characters, or 0 for all
 * @param grouped whether a number's thousands are set apart
 * @param exact false if the style does more than this can say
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

  /** What is shown. */
  public enum Notation {
    TEXT,
    CHARACTER,
    INTEGER,
    OCTAL,
    HEX,
    HEX_UPPER,
    /** Whole or not, with the places that it needs. */
    NUMBER,
    DECIMAL,
    SCIENTIFIC,
    GENERAL;

    /** The form that stands for all those that take the same type of argument. */
    public Notation family() {
      return switch (this) {
        case TEXT, CHARACTER -> this;
        case INTEGER, OCTAL, HEX, HEX_UPPER, NUMBER -> INTEGER;
        case DECIMAL, SCIENTIFIC, GENERAL -> DECIMAL;
      };
    }
  }

  public FormatSpec {
    StringBuilder effective = new StringBuilder();
    for (char flag : (width == 0 ? "+#" : flags.contains("-") ? "-+#" : "+#0").toCharArray()) {
      effective.append(flags.indexOf(flag) < 0 ? "" : String.valueOf(flag));
    }
    flags = effective.toString();
  }

  public static FormatSpec plain(Notation form, boolean grouped) {
    return new FormatSpec(form, "", 0, 0, 0, grouped, true);
  }

  public FormatSpec asInexact() {
    return new FormatSpec(notation, flags, width, minPrecision, maxPrecision, grouped, false);
  }
}
