/**
 * The command-line interface. It turns arguments into jobs for the pipeline, and spells its
 * commands and options as SwiftGen does.
 */
@NullMarked
package dev.l10ngen.processor.cli;

import org.jspecify.annotations.NullMarked;
