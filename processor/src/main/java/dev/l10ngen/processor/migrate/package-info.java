/**
 * Rewrites the {@code NSLocalizedString} calls in Swift and Objective-C code to use the generated
 * accessors.
 */
@NullMarked
package dev.l10ngen.processor.migrate;

import org.jspecify.annotations.NullMarked;
