package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.List;

/** Gathers a text's segments, joining the characters between its placeholders. */
final class Pieces {
  private final List<Segment> segments = new ArrayList<>();
  private final StringBuilder literal = new StringBuilder();

  void add(char c) {
    literal.append(c);
  }

  void add(Segment.Use use) {
    flush();
    segments.add(use);
  }

  Text toText(Quote source) {
    flush();
    return new Text(source, List.copyOf(segments), PatternSyntax.INSTANCE);
  }

  private void flush() {
    if (!literal.isEmpty()) {
      segments.add(new Segment.Literal(literal.toString()));
      literal.setLength(0);
    }
  }
}
