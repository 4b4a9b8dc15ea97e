package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.Position;

/**
 * A colour as a file writes it.
 *
 * @param value hexadecimal digits, or the name of another colour
 * @param isReference whether the file says that the value is a name
 */
record ColorDefinition(String name, String value, boolean isReference, Position position) {}
