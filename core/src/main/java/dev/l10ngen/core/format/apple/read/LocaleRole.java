package dev.l10ngen.core.format.apple.read;

import java.util.Locale;

/** Whose texts a file holds. A fault costs less in a translation, which can fall back. */
public record LocaleRole(Locale locale, boolean isBase) {
  public static final LocaleRole ENGLISH_BASE = new LocaleRole(Locale.ENGLISH, true);
}
