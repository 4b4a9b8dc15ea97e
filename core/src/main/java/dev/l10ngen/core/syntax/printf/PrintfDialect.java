package dev.l10ngen.core.syntax.printf;

/** Which kind of file a format string stands in. */
public enum PrintfDialect {
  FOUNDATION,
  /** String Catalogs add {@code %arg} and named placeholders such as {@code %1$(name)@}. */
  CATALOG
}
