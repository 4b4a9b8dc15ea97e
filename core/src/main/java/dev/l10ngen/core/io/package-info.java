/**
 * Finds, reads and writes files. It decodes input to text, and parses JSON, XML, YAML and property
 * lists into trees with positions, on which the readers of all resource formats build.
 */
@NullMarked
package dev.l10ngen.core.io;

import org.jspecify.annotations.NullMarked;
