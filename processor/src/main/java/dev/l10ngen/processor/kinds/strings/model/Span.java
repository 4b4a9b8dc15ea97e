package dev.l10ngen.processor.kinds.strings.model;

import dev.l10ngen.processor.findings.Position;

/** The part of a text that a placeholder, or a sign like one, takes up. */
public record Span(Quote quote, int start, int end) {
  public String text() {
    return quote.text().substring(start, end);
  }

  public Position position() {
    return quote.positionOfSign(start);
  }
}
