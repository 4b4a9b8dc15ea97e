/** Made-up translations, which show hard-coded and clipped text before a translator starts. */
@NullMarked
package dev.l10ngen.core.pseudo;

import org.jspecify.annotations.NullMarked;
