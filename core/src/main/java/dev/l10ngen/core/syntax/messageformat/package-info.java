/**
 * Parses the message patterns of {@code java.text.MessageFormat} and ICU, and writes ICU patterns.
 */
@NullMarked
package dev.l10ngen.core.syntax.messageformat;

import org.jspecify.annotations.NullMarked;
