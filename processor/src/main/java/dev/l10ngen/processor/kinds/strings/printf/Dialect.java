package dev.l10ngen.processor.kinds.strings.printf;

/** Which kind of file a format string stands in. */
public enum Dialect {
  FOUNDATION,
  /** String Catalogs add {@code %arg} and named placeholders such as {@code %1$(name)@}. */
  CATALOG
}
