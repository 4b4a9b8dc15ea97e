package dev.l10ngen.core.diagnostics;

import java.nio.file.Path;
import java.util.Locale;

/**
 * How many keys of one table are translated in one locale.
 *
 * @param file the table's base file, which distinguishes tables with the same name
 * @param translated the number of keys with a usable text in the locale itself or in its language
 * @param total the number of keys that need translating
 */
public record TranslationCoverage(
    String table, Path file, Locale locale, int translated, int total) {}
