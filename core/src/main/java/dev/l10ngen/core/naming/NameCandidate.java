package dev.l10ngen.core.naming;

import dev.l10ngen.core.diagnostics.Position;
import java.util.List;

/**
 * A resource, such as a key or an asset, that needs a name in generated code.
 *
 * @param identity a string that distinguishes it from all other candidates, such as its key
 * @param groupPath the words for the name of each enclosing group, outermost first
 * @param leafName the words for its own name
 * @param explicitName the name that its author specified, or "" if there is none
 */
public record NameCandidate<T>(
    String identity,
    List<String> groupPath,
    String leafName,
    String explicitName,
    Position position,
    T value) {}
