/** Rewrites the lookups in Java code to calls of the generated accessors, with the JDK's parser. */
@NullMarked
package dev.l10ngen.processor.migrate.java;

import org.jspecify.annotations.NullMarked;
