package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;

/**
 * The Stencil tag {@code now}, which prints the current date and time in the system's time zone, in
 * English.
 */
record NowTag(StencilExpression pattern) implements StencilStatement {
  private static final String DEFAULT_PATTERN = "\"yyyy-MM-dd 'at' HH:mm\"";

  static StencilStatement parse(StencilToken.Tag tag) {
    List<String> words = tag.arguments(0, 1, "[\"PATTERN\"]");
    return new NowTag(
        VariableExpression.parseLiteralOrVariable(
            words.isEmpty() ? DEFAULT_PATTERN : words.get(0)));
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    if (pattern.evaluate(state.variables()) instanceof String text) {
      try {
        createFormatter(text).formatTo(ZonedDateTime.now(ZoneId.systemDefault()), out);
      } catch (IllegalArgumentException | DateTimeException e) {
        throw StencilErrors.of(
            "\"" + text + "\" is not a valid date pattern",
            "Write one such as " + DEFAULT_PATTERN + ".");
      }
    }
  }

  /**
   * Creates a formatter for a Foundation date pattern. Unlike Java, Foundation reads "aa" as "a",
   * and treats brackets, braces and "#" as literal text.
   */
  private static DateTimeFormatter createFormatter(String pattern) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    StringBuilder pending = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      quoted ^= c == '\'';
      if (!quoted && "[]{}#".indexOf(c) >= 0) {
        builder.appendPattern(pending.toString()).appendLiteral(c);
        pending.setLength(0);
      } else if (quoted || !pattern.startsWith("aa", i)) {
        pending.append(c);
      }
    }
    return builder.appendPattern(pending.toString()).toFormatter(Locale.US);
  }
}
