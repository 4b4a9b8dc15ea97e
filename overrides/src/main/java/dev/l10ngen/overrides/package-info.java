/**
 * Changes the texts of generated classes at run time. Start with {@link
 * dev.l10ngen.overrides.TextOverrides}.
 */
@NullMarked
package dev.l10ngen.overrides;

import org.jspecify.annotations.NullMarked;
