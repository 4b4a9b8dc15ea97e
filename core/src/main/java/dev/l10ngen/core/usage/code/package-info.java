/**
 * Scans an app's Swift, Objective-C, Kotlin and Java code, and its data files, for the names and
 * strings that may refer to resources.
 */
@NullMarked
package dev.l10ngen.core.usage.code;

import org.jspecify.annotations.NullMarked;
