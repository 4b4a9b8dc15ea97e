package dev.l10ngen.processor.kinds.strings.accessors;

import dev.l10ngen.processor.kinds.strings.model.Key;
import java.util.List;

/**
 * A key, ready to be written in one language.
 *
 * @param parameterNames one for each parameter of the key, distinct and legal
 */
public record Accessor(Key key, List<String> parameterNames) {}
