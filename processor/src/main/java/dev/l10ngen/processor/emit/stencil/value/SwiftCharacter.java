package dev.l10ngen.processor.emit.stencil.value;

/**
 * One grapheme cluster of a string. Swift's {@code Character} is not a {@code String}, so it never
 * equals one.
 */
public record SwiftCharacter(String text) {}
