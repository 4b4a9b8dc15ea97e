/** Compares the speed of the generated Swift with the lookups that SwiftGen's code performs. */
@NullMarked
package dev.l10ngen.benchmarks.swift;

import org.jspecify.annotations.NullMarked;
