/**
 * The model of localized texts that all stages share, independent of file format and placeholder
 * syntax.
 */
@NullMarked
package dev.l10ngen.core.model;

import org.jspecify.annotations.NullMarked;
