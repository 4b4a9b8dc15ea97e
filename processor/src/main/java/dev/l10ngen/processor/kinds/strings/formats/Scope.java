package dev.l10ngen.processor.kinds.strings.formats;

/** Which files a request is about. */
public enum Scope {
  /** The named files, the others of their tables, and all translations. */
  ALL_LOCALES,
  /** The same for a check, which makes no class: tables may share a name, or lack a base. */
  SURVEY,
  /** The named files alone, as SwiftGen reads them. */
  NAMED_FILES
}
