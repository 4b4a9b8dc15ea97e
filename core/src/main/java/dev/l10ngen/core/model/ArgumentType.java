package dev.l10ngen.core.model;

/** What a caller passes for one position of a text. */
public enum ArgumentType {
  TEXT("a text"),
  INT("a whole number"),
  LONG("a whole number"),
  DOUBLE("a decimal number"),
  CHAR("a character"),
  /** Shown as suits its class: a number or a date is written for the locale. */
  ANY("any value"),
  /** Of any class, so that a {@code BigDecimal} loses nothing. */
  NUMBER("a number"),
  DATE("a date or time"),
  /** What a text is selected by. */
  KEYWORD("a keyword"),
  /** A position that the text skips: it takes any value and shows none. */
  UNUSED("nothing");

  private final String description;

  ArgumentType(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  public boolean isWholeNumber() {
    return this == INT || this == LONG;
  }

  public boolean isNumber() {
    return isWholeNumber() || this == DOUBLE || this == NUMBER;
  }

  /** Whether one argument can serve as both types. */
  public boolean isCompatibleWith(ArgumentType other) {
    return this == other || (isWholeNumber() && other.isWholeNumber());
  }
}
