/** Message patterns, as {@code java.text.MessageFormat} and ICU read them. */
@NullMarked
package dev.l10ngen.core.syntax.messageformat;

import org.jspecify.annotations.NullMarked;
