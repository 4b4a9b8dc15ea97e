/** Turns the user's files into text and trees with positions. Every reader starts here. */
@NullMarked
package dev.l10ngen.core.io;

import org.jspecify.annotations.NullMarked;
