package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.Position;

/**
 * A colour as it is written in a palette file, before references are resolved.
 *
 * @param value hexadecimal digits, or the name of another colour
 * @param isReference whether the file marks the value as a name, as in {@code @color/accent}
 */
record ColorDefinition(String name, String value, boolean isReference, Position position) {}
