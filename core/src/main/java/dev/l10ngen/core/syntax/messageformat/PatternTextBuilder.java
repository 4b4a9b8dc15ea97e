package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Builds the {@link Text} of a pattern, joining consecutive characters into literal segments. */
final class PatternTextBuilder {
  private final List<Segment> segments = new ArrayList<>();
  private final StringBuilder pendingLiteral = new StringBuilder();

  void add(char c) {
    pendingLiteral.append(c);
  }

  void add(Segment.ArgumentUse use) {
    flushLiteral();
    segments.add(use);
  }

  Text toText(SourceText source) {
    flushLiteral();
    return new Text(source, List.copyOf(segments), MessagePatternSyntax.INSTANCE);
  }

  private void flushLiteral() {
    if (!pendingLiteral.isEmpty()) {
      segments.add(new Segment.Literal(pendingLiteral.toString()));
      pendingLiteral.setLength(0);
    }
  }
}
