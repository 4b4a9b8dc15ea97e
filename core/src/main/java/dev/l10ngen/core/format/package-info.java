/**
 * The interfaces that each localization file format implements, and the search for string tables in
 * any of those formats.
 */
@NullMarked
package dev.l10ngen.core.format;

import org.jspecify.annotations.NullMarked;
