package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.SourceText;

/**
 * One {@code "key" = "value";} entry of a {@code .strings} file.
 *
 * @param endOffset the offset just after the entry's semicolon
 */
public record KeyValuePair(SourceText key, SourceText value, Comments comments, int endOffset) {}
