/**
 * Makes jobs of what users have configured: {@code swiftgen.yml}, annotations and template
 * settings.
 */
@NullMarked
package dev.l10ngen.processor.config;

import org.jspecify.annotations.NullMarked;
