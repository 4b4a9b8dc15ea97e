package dev.l10ngen.core.usage.code;

import java.nio.file.Path;

/**
 * A character offset in a file whose content is not kept in memory. {@link AppCode#positionOf}
 * converts it to a line and column.
 */
public record CodeLocation(Path file, int offset) {}
