package dev.l10ngen.processor.kinds.data;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.emit.template.ContextValueConverter;
import java.util.List;

/**
 * The parsed content of one plist, JSON or YAML file.
 *
 * @param path the path relative to the folder that the user named
 * @param documents the documents as {@link ContextValueConverter} returns them; there is exactly
 *     one, except that a YAML file can have any number
 */
record DataFile(String name, String path, Position position, List<Object> documents) {}
