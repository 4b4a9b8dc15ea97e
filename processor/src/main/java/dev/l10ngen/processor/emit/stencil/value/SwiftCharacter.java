package dev.l10ngen.processor.emit.stencil.value;

/** One character of a text. In Swift that is no string, so it equals none. */
public record SwiftCharacter(String text) {}
