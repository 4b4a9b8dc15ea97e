/** Reads {@code swiftgen.yml} as jobs. */
@NullMarked
package dev.l10ngen.processor.job.config;

import org.jspecify.annotations.NullMarked;
