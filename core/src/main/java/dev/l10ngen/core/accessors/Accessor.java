package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.IndexedKey;
import java.util.List;

/**
 * A key and the parameter names of its generated accessor, in one target language.
 *
 * @param parameterNames a distinct, legal identifier for each of the key's arguments, in the order
 *     of their positions
 */
public record Accessor(IndexedKey key, List<String> parameterNames) {}
