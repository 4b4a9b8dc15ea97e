package dev.l10ngen.core.usage.code;

/**
 * One place at which an app's code or template names a bundle's key.
 *
 * @param argumentCount how many arguments it passes for the text, or {@link #MANY} if they cannot
 *     be counted
 */
public record LookupSite(Kind kind, int argumentCount) {
  public static final int MANY = Integer.MAX_VALUE;

  /** What happens to the text. */
  public enum Kind {
    /** The text is shown as it is written. */
    UNFORMATTED,
    /** The text is given to a method whose name says that it formats. */
    FORMATTED,
    /** The key is given to the app's own method, with the arguments that follow it. */
    WRAPPED,
    /**
     * The key is a field of a class that extends Eclipse's {@code NLS}, which has its own rules for
     * apostrophes.
     */
    NLS_FIELD,
    /** The key or its text goes somewhere that cannot be followed. */
    UNKNOWN
  }
}
