package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.Position;

/** The range of a source text that a placeholder, or something that resembles one, occupies. */
public record TextSpan(SourceText source, int start, int end) {
  public String text() {
    return source.text().substring(start, end);
  }

  public Position position() {
    return source.positionOfChar(start);
  }
}
