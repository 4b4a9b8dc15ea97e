package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;

/**
 * Which tables to read.
 *
 * @param encoding for files that are not Unicode
 * @param options for the settings that only one format has
 */
public record TableRequest(
    Inputs inputs,
    Optional<Locale> baseLocale,
    Optional<Charset> encoding,
    Options options,
    Scope scope,
    Snapshot snapshot) {
  /** The base locale, where no file or folder says which it is. */
  public Locale usualBase() {
    return baseLocale.orElse(Locale.ENGLISH);
  }
}
