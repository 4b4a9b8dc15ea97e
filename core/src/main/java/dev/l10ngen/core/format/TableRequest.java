package dev.l10ngen.core.format;

import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.TextOptions;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;

/**
 * Describes the tables to read: where they are, in which locales, and with which options.
 *
 * @param encoding the code page of files that are not Unicode
 */
public record TableRequest(
    InputPaths inputs,
    TextOptions options,
    Optional<Charset> encoding,
    ReadScope scope,
    FileSnapshot snapshot) {
  /** Returns the base locale that the user has set. */
  public Optional<Locale> baseLocale() {
    return options.baseLocale();
  }

  /** Returns the base locale to assume if no file or folder specifies one. */
  public Locale baseLocaleOrDefault() {
    return baseLocale().orElse(Locale.ENGLISH);
  }
}
