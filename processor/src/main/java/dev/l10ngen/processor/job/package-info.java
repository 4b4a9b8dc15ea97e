/** The list of kinds, and the way from a job to its outputs and findings. Every entry shares it. */
@NullMarked
package dev.l10ngen.processor.job;

import org.jspecify.annotations.NullMarked;
