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

/** The date and time here, in English. */
record NowTag(StencilExpression pattern) implements StencilStatement {
  private static final String DEFAULT_PATTERN = "\"yyyy-MM-dd 'at' HH:mm\"";

  static StencilStatement parse(StencilToken.Tag tag) {
    List<String> words = tag.arguments(0, 1, "[\"PATTERN\"]");
    return new NowTag(
        VariableExpression.parseLiteralOrVariable(
            words.isEmpty() ? DEFAULT_PATTERN : words.get(0)));
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    if (pattern.evaluate(execution.variables()) instanceof String text) {
      try {
        createFormatter(text).formatTo(ZonedDateTime.now(ZoneId.systemDefault()), out);
      } catch (IllegalArgumentException | DateTimeException e) {
        throw StencilErrors.of(
            "\"" + text + "\" is not a pattern for a date",
            "Write one such as " + DEFAULT_PATTERN + ".");
      }
    }
  }

  /** To Foundation "aa" is "a", and brackets, braces and "#" are only text. */
  private static DateTimeFormatter createFormatter(String pattern) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    StringBuilder piece = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      char c = pattern.charAt(i);
      quoted ^= c == '\'';
      if (!quoted && "[]{}#".indexOf(c) >= 0) {
        builder.appendPattern(piece.toString()).appendLiteral(c);
        piece.setLength(0);
      } else if (quoted || !pattern.startsWith("aa", i)) {
        piece.append(c);
      }
    }
    return builder.appendPattern(piece.toString()).toFormatter(Locale.US);
  }
}
