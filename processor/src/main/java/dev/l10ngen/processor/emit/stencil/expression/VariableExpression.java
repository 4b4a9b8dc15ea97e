package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.processor.emit.stencil.value.MemberResolver;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Stencil variable with its members and subscripts, such as {@code table.rows[index].name}. */
public final class VariableExpression implements StencilExpression {
  private final String source;
  private final List<StencilExpression> segments = new ArrayList<>();
  private int index;
  private boolean wellFormed = true;

  private VariableExpression(String source) {
    this.source = source;
    while (wellFormed && index < source.length()) {
      readSegment();
    }
  }

  /** Parses a literal or a variable. A malformed variable is an error only if it is evaluated. */
  public static StencilExpression parseLiteralOrVariable(String word) {
    Optional<StencilExpression> literal = LiteralExpression.parse(word);
    return literal.isPresent() ? literal.get() : new VariableExpression(word);
  }

  private void readSegment() {
    int start = index;
    while (index < source.length() && ".[]".indexOf(source.charAt(index)) < 0) {
      index++;
    }
    wellFormed = index > start;
    segments.add(new LiteralExpression(source.substring(start, index)));
    while (wellFormed && source.startsWith("[", index)) {
      readSubscript();
    }
    wellFormed &= index == source.length() || source.charAt(index++) == '.';
  }

  private void readSubscript() {
    int start = ++index;
    int depth = 1;
    while (depth > 0 && depth < InputLimit.NESTING.max() && index < source.length()) {
      char c = source.charAt(index++);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
    }
    wellFormed = depth == 0 && index - 1 > start;
    if (wellFormed) {
      segments.add(parseLiteralOrVariable(source.substring(start, index - 1)));
    }
  }

  @Override
  public @Nullable Object evaluate(VariableScopes variables) {
    if (!wellFormed) {
      throw StencilErrors.of(
          "\"" + source + "\" is not a valid variable",
          "Write names with a dot between them, or a subscript as in list[index].");
    }
    Object value = null;
    for (int i = 0; i < segments.size(); i++) {
      Object segment = segments.get(i).evaluate(variables);
      if (segment == null) {
        throw StencilErrors.wrongType(
            "the subscript in \"" + source + "\"", "a name or a number", null);
      }
      String name = StencilValueFormatter.format(segment);
      // A string is split into characters for each member, which is far slower than copying it.
      variables.limits().countWork(value instanceof String text ? 10L * text.length() : 1);
      value = i == 0 ? variables.get(name) : MemberResolver.resolve(value, name);
    }
    return value;
  }
}
