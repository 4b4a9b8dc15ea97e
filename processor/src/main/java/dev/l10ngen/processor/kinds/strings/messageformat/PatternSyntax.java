package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Syntax;
import dev.l10ngen.processor.kinds.strings.model.Text;

/** Spells message patterns for findings and comments. */
public enum PatternSyntax implements Syntax {
  INSTANCE;

  @Override
  public String write(Text text) {
    return text.source().text();
  }

  @Override
  public String numbered(Segment.Placeholder placeholder, int argument) {
    return "{" + (argument - 1) + "}";
  }

  @Override
  public String label(Segment.Use use, int argument) {
    return use.name().isEmpty() ? Integer.toString(argument - 1) : '"' + use.name() + '"';
  }
}
