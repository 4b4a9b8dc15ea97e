package dev.l10ngen.processor.kinds;

/**
 * A request to convert the inputs to the file format of another platform.
 *
 * @param format the name of the target format, such as "android"
 * @param folder the output folder, which the entry point resolves
 */
public record ConversionRequest(String format, String folder) {}
