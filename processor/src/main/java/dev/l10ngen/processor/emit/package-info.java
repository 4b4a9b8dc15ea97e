/**
 * The outputs of a run, and the code that writes converted files without overwriting the user's
 * own.
 */
@NullMarked
package dev.l10ngen.processor.emit;

import org.jspecify.annotations.NullMarked;
