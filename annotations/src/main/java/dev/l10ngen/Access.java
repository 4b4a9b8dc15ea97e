package dev.l10ngen;

/** The visibility of a generated Java class. */
public enum Access {
  /** The class is public. */
  PUBLIC,
  /** The class is package-private, so only code in the annotated package can use it. */
  PACKAGE
}
