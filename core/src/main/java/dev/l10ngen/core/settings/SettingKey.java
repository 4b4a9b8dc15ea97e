package dev.l10ngen.core.settings;

import dev.l10ngen.core.naming.IdentifierCase;
import java.util.Locale;

/**
 * The names of the {@link RunSettings}. Each entry point spells them in its own way, and passes
 * their values on as text.
 */
public enum SettingKey {
  /** Comma-separated severities, each written as {@code ID=off|warning|error}. */
  RULES,
  WARNINGS_AS_ERRORS,
  /** Key patterns with {@code *} and {@code ?}, each for all rules or as {@code ID:PATTERN}. */
  IGNORE,
  BASELINE,
  UPDATE_BASELINE,
  /** Comma-separated folders of source code. */
  SOURCES,
  /** The jars and folders of the dependencies, separated as on a class path. */
  CLASS_PATH,
  /** Regular expressions that capture a key. They are not split at commas. */
  USAGE_PATTERN,
  PSEUDO_LOCALES;

  /** Returns the name that javac and Gradle use, such as {@code warningsAsErrors}. */
  public String optionName() {
    return IdentifierCase.toMemberName(name().toLowerCase(Locale.ROOT));
  }
}
