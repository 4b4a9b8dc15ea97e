/** The generated Swift, beside what SwiftGen's does. */
@NullMarked
package dev.l10ngen.benchmarks.swift;

import org.jspecify.annotations.NullMarked;
