/**
 * The Gradle plugin. Only {@link dev.l10ngen.gradle.L10nGenExtension} and the tasks' names are for
 * users.
 */
@NullMarked
package dev.l10ngen.gradle;

import org.jspecify.annotations.NullMarked;
