package dev.l10ngen.processor.usage;

import java.nio.file.Path;

/** An offset in a file whose text is not kept. */
public record Place(Path file, int offset) {}
