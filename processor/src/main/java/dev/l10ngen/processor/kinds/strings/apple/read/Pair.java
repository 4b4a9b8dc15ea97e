package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Quote;

/**
 * One {@code "key" = "value";} of a {@code .strings} file.
 *
 * @param end the offset just behind it
 */
public record Pair(Quote key, Quote value, Comments comments, int end) {}
