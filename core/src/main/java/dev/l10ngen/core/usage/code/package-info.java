/** Reads an app's Swift, Objective-C, Kotlin and Java closely enough to find what it uses. */
@NullMarked
package dev.l10ngen.core.usage.code;

import org.jspecify.annotations.NullMarked;
