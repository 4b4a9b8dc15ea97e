package dev.l10ngen.core.naming;

import dev.l10ngen.core.diagnostics.Position;
import java.util.List;

/**
 * Something that needs a name.
 *
 * @param identity what sets it apart from all others, such as its key
 * @param groupPath the words for each group that it lies in, outermost first
 * @param leafName the words for its own name
 * @param explicitName the name that its author chose, or ""
 */
public record NameCandidate<T>(
    String identity,
    List<String> groupPath,
    String leafName,
    String explicitName,
    Position position,
    T value) {}
