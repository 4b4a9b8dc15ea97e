package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Lookup;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The date and time here, in English. */
record NowTag(Expression pattern) implements Statement {
  private static final String USUAL = "\"yyyy-MM-dd 'at' HH:mm\"";

  static Statement parse(Token.Tag tag) {
    List<String> words = tag.arguments(0, 1, "[\"PATTERN\"]");
    return new NowTag(Lookup.of(words.isEmpty() ? USUAL : words.get(0)));
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    if (pattern.value(execution.variables()) instanceof String text) {
      try {
        DateTimeFormatter.ofPattern(text, Locale.US)
            .formatTo(ZonedDateTime.now(ZoneId.systemDefault()), out);
      } catch (IllegalArgumentException | DateTimeException e) {
        throw Mistake.of(
            "\"" + text + "\" is not a pattern for a date", "Write one such as " + USUAL + ".");
      }
    }
  }
}
