/** Supports property lists, JSON and YAML: three kinds that differ only in how a file is read. */
@NullMarked
package dev.l10ngen.processor.kinds.data;

import org.jspecify.annotations.NullMarked;
