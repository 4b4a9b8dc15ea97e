/** Made-up translations, which show hard-coded and clipped text before a translator starts. */
@NullMarked
package dev.l10ngen.processor.kinds.strings.pseudo;

import org.jspecify.annotations.NullMarked;
