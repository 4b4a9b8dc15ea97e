package dev.l10ngen.core.model;

/** The type of value that a caller passes for one argument of a text. */
public enum ArgumentType {
  TEXT("a text"),
  INT("a whole number"),
  LONG("a whole number"),
  DOUBLE("a decimal number"),
  CHAR("a character"),
  /** Any object, formatted according to its class: a number or a date is localized. */
  ANY("any value"),
  /** A number of any class, so that a {@code BigDecimal} loses no precision. */
  NUMBER("a number"),
  DATE("a date or time"),
  /** A keyword that selects one of several texts, as in an ICU {@code select}. */
  KEYWORD("a keyword"),
  /** A position that the text skips. It accepts any value, which is not shown. */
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

  /** Returns whether one argument can be used both as this type and as {@code other}. */
  public boolean isCompatibleWith(ArgumentType other) {
    return this == other || (isWholeNumber() && other.isWholeNumber());
  }
}
