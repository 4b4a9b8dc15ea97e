/**
 * The Gradle plugin. Only {@link dev.l10ngen.gradle.L10nGenExtension} and the task names are public
 * API.
 */
@NullMarked
package dev.l10ngen.gradle;

import org.jspecify.annotations.NullMarked;
