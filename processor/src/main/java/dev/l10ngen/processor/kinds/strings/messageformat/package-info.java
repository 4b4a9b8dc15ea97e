/** Message patterns, as {@code java.text.MessageFormat} and ICU read them. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.messageformat;

import org.jspecify.annotations.NullMarked;
