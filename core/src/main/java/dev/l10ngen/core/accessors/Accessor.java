package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.IndexedKey;
import java.util.List;

/**
 * A key, ready to be written in one language.
 *
 * @param parameterNames one for each parameter of the key, distinct and legal
 */
public record Accessor(IndexedKey key, List<String> parameterNames) {}
