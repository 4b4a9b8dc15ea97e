package dev.l10ngen.processor.kinds.strings.apple.read;

import java.util.Locale;

/** Whose texts a file holds. A fault costs less in a translation, which can fall back. */
public record Side(Locale locale, boolean isBase) {
  public static final Side ENGLISH_BASE = new Side(Locale.ENGLISH, true);
}
