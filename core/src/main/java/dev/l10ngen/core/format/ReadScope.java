package dev.l10ngen.core.format;

/** Which files a request is about. */
public enum ReadScope {
  /** The named files, the others of their tables, and all translations. */
  ALL_LOCALES,
  /** The same for a check, which makes no class: tables may share a name, or lack a base. */
  CHECK_ONLY,
  /** The named files alone, as SwiftGen reads them. */
  NAMED_FILES
}
