package dev.l10ngen.core.format;

/** Specifies which files of the requested tables are read. */
public enum ReadScope {
  /** The named files, the other files of their tables, and all translations. */
  ALL_LOCALES,
  /**
   * Like {@link #ALL_LOCALES}, but for a check. No class is generated, so tables may share a name
   * or lack a base.
   */
  CHECK_ONLY,
  /** Only the named files, which is what SwiftGen reads. */
  NAMED_FILES
}
