package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.Inputs;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;

/**
 * Which tables to read.
 *
 * @param encoding for files that are not Unicode
 */
public record TableRequest(
    Inputs inputs,
    Optional<Locale> baseLocale,
    Optional<Charset> encoding,
    Scope scope,
    Snapshot snapshot) {
  /** The base locale, where no file or folder says which it is. */
  public Locale usualBase() {
    return baseLocale.orElse(Locale.ENGLISH);
  }
}
