/** Writes Java source through JavaPoet: the frame of a class, constants and their types. */
@NullMarked
package dev.l10ngen.processor.emit.java;

import org.jspecify.annotations.NullMarked;
