package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.Position;

/** The part of a text that a placeholder, or a sign like one, takes up. */
public record TextSpan(SourceText source, int start, int end) {
  public String text() {
    return source.text().substring(start, end);
  }

  public Position position() {
    return source.positionOfChar(start);
  }
}
