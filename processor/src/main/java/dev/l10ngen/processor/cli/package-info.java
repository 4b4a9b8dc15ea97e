/** The command line: a thin entry that makes jobs, with SwiftGen's spellings. */
@NullMarked
package dev.l10ngen.processor.cli;

import org.jspecify.annotations.NullMarked;
