/**
 * The library that generated classes use at run time to load and format localized texts.
 * Applications use {@link dev.l10ngen.runtime.CurrentLocale}, {@link
 * dev.l10ngen.runtime.Translations} and {@link dev.l10ngen.runtime.Message}. Every class is
 * thread-safe.
 */
@NullMarked
package dev.l10ngen.runtime;

import org.jspecify.annotations.NullMarked;
