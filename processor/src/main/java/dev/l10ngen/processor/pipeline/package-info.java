/** The pipeline that every entry point runs its jobs through, and the list of resource kinds. */
@NullMarked
package dev.l10ngen.processor.pipeline;

import org.jspecify.annotations.NullMarked;
