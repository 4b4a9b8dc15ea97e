package dev.l10ngen.core.format.apple.read;

import java.util.Locale;

/**
 * The locale of the texts being read, and whether it is the base locale. Problems are less severe
 * in a translation, which can fall back to the base text.
 */
public record LocaleRole(Locale locale, boolean isBase) {
  public static final LocaleRole ENGLISH_BASE = new LocaleRole(Locale.ENGLISH, true);
}
