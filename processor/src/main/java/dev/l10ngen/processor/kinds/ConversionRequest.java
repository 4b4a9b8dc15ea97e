package dev.l10ngen.processor.kinds;

/**
 * A wish for another platform's files.
 *
 * @param format such as "android"
 * @param folder where they go, as the entry understands it
 */
public record ConversionRequest(String format, String folder) {}
