package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;
import java.util.Locale;

/**
 * How much of one table a locale has.
 *
 * @param file the table's base file, which tells tables of one name apart
 * @param translated the keys with a usable text of the locale's own, or of its language
 * @param total the keys that need translating
 */
public record TranslationCoverage(
    String table, Path file, Locale locale, int translated, int total) {}
