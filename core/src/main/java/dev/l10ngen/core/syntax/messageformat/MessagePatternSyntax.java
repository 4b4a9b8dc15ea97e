package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.model.MessageSyntax;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;

/** Writes MessageFormat and ICU texts and placeholders for display in findings and comments. */
public enum MessagePatternSyntax implements MessageSyntax {
  INSTANCE;

  @Override
  public String write(Text text) {
    return text.source().text();
  }

  @Override
  public String writeNumbered(Segment.Placeholder placeholder, int argument) {
    return "{" + (argument - 1) + "}";
  }

  @Override
  public String argumentLabel(Segment.ArgumentUse use, int argument) {
    return use.name().isEmpty() ? Integer.toString(argument - 1) : '"' + use.name() + '"';
  }
}
