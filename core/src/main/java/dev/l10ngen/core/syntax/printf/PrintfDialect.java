package dev.l10ngen.core.syntax.printf;

/** The dialects of Foundation's format strings. The kind of file determines which one applies. */
public enum PrintfDialect {
  /** The dialect of {@code .strings} and {@code .stringsdict} files. */
  FOUNDATION,
  /** String Catalogs add {@code %arg} and named placeholders such as {@code %1$(name)@}. */
  CATALOG
}
