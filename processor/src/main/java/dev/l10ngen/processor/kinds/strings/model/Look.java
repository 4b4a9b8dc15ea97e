package dev.l10ngen.processor.kinds.strings.model;

/**
 * How a style shows its argument, in terms that any syntax can be held against.
 *
 * @param flags those of {@code -+#0} that have an effect, in that order
 * @param width 0 for none
 * @param fewest places after the point
 * @param most places after the point; of a text, its characters, or 0 for all
 * @param grouped whether a number's thousands are set apart
 * @param exact false if the style does more than this can say
 */
public record Look(
    Form form, String flags, int width, int fewest, int most, boolean grouped, boolean exact) {
  public static final Look TEXT = plain(Form.TEXT, false);
  public static final Look WHOLE = plain(Form.WHOLE, true);

  /** What is shown. */
  public enum Form {
    TEXT,
    CHARACTER,
    WHOLE,
    OCTAL,
    HEX,
    HEX_UPPER,
    /** Whole or not, with the places that it needs. */
    NUMBER,
    FRACTION,
    SCIENTIFIC,
    GENERAL;

    /** The form that stands for all those that take the same type of argument. */
    public Form family() {
      return switch (this) {
        case TEXT, CHARACTER -> this;
        case WHOLE, OCTAL, HEX, HEX_UPPER, NUMBER -> WHOLE;
        case FRACTION, SCIENTIFIC, GENERAL -> FRACTION;
      };
    }
  }

  public Look {
    StringBuilder effective = new StringBuilder();
    for (char flag : (width == 0 ? "+#" : flags.contains("-") ? "-+#" : "+#0").toCharArray()) {
      effective.append(flags.indexOf(flag) < 0 ? "" : String.valueOf(flag));
    }
    flags = effective.toString();
  }

  public static Look plain(Form form, boolean grouped) {
    return new Look(form, "", 0, 0, 0, grouped, true);
  }

  public Look inexact() {
    return new Look(form, flags, width, fewest, most, grouped, false);
  }
}
