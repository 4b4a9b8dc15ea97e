package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.template.ContextValueConverter;
import java.util.List;

/**
 * One file.
 *
 * @param path from the folder that was named
 * @param documents as {@link ContextValueConverter} gives them; only YAML can have more or fewer
 *     than one
 */
record DataFile(String name, String path, Position position, List<Object> documents) {}
