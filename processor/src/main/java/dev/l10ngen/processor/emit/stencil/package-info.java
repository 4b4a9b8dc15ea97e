/** Renders Stencil templates as SwiftGen does, with a lexer, a parser and a class for each tag. */
@NullMarked
package dev.l10ngen.processor.emit.stencil;

import org.jspecify.annotations.NullMarked;
