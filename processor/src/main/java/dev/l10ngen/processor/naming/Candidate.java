package dev.l10ngen.processor.naming;

import dev.l10ngen.processor.findings.Position;
import java.util.List;

/**
 * Something that needs a name.
 *
 * @param identity what sets it apart from all others, such as its key
 * @param groups the words for each group that it lies in, outermost first
 * @param leaf the words for its own name
 * @param pinned the name that its author chose, or ""
 */
public record Candidate<T>(
    String identity, List<String> groups, String leaf, String pinned, Position position, T value) {}
