/**
 * The annotation processor: it turns annotations into jobs, and passes the generated files and the
 * findings to the Java compiler.
 */
@NullMarked
package dev.l10ngen.processor.javac;

import org.jspecify.annotations.NullMarked;
