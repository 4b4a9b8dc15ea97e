/**
 * Locale names, fallbacks and plural rules for use at build time. The data comes from the runtime
 * library, so that the build and the app agree.
 */
@NullMarked
package dev.l10ngen.core.locale;

import org.jspecify.annotations.NullMarked;
