/**
 * Generates Java source with JavaPoet: the enclosing classes, their constants and the types of
 * those constants.
 */
@NullMarked
package dev.l10ngen.processor.emit.java;

import org.jspecify.annotations.NullMarked;
