/** What we have to tell the user, and where in their files. Every floor speaks in these terms. */
@NullMarked
package dev.l10ngen.core.diagnostics;

import org.jspecify.annotations.NullMarked;
