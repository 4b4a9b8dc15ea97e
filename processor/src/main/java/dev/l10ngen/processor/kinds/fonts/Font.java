package dev.l10ngen.processor.kinds.fonts;

import java.nio.file.Path;

/**
 * One face.
 *
 * @param name its PostScript name
 * @param path its file, from the parent of the input that it was found in
 * @param index its place in a collection, or 0
 */
public record Font(String name, String family, String style, Path file, String path, int index) {}
