/**
 * The annotations that make L10nGen generate typed accessors for localized texts, images, colours,
 * fonts and storyboards. Start with {@link dev.l10ngen.GenerateL10n}.
 */
@NullMarked
package dev.l10ngen;

import org.jspecify.annotations.NullMarked;
