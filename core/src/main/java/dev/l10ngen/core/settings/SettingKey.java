package dev.l10ngen.core.settings;

import dev.l10ngen.core.naming.IdentifierCase;
import java.util.Locale;

/** The settings of the checks. Each entry spells the names its own way, and passes on the text. */
public enum SettingKey {
  /** {@code ID=off|warning|error}, between commas. */
  RULES,
  WARNINGS_AS_ERRORS,
  /** Key patterns with {@code *} and {@code ?}, each for all rules or as {@code ID:PATTERN}. */
  IGNORE,
  BASELINE,
  UPDATE_BASELINE,
  /** Folders of code, between commas. */
  SOURCES,
  /** Regular expressions that capture a key. They are not split at commas. */
  USAGE_PATTERN,
  PSEUDO_LOCALES;

  /** Returns the name that javac and Gradle use, such as {@code warningsAsErrors}. */
  public String optionName() {
    return IdentifierCase.toMemberName(name().toLowerCase(Locale.ROOT));
  }
}
