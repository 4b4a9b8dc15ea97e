package dev.l10ngen.core.usage.code;

import java.nio.file.Path;

/** An offset in a file whose text is not kept. */
public record CodeLocation(Path file, int offset) {}
