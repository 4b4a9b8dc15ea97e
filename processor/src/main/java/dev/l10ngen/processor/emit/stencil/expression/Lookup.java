package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.value.Members;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.stencil.value.Printing;
import dev.l10ngen.processor.input.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A variable and the way into it, such as {@code table.rows[index].name}. */
public final class Lookup implements Expression {
  private final String written;
  private final List<Expression> steps = new ArrayList<>();
  private int next;
  private boolean sound = true;

  private Lookup(String written) {
    this.written = written;
    while (sound && next < written.length()) {
      readStep();
    }
  }

  /** A literal or a variable. A malformed one is a mistake only if the template gets to it. */
  public static Expression of(String word) {
    Optional<Expression> literal = Literal.of(word);
    return literal.isPresent() ? literal.get() : new Lookup(word);
  }

  private void readStep() {
    int start = next;
    while (next < written.length() && ".[]".indexOf(written.charAt(next)) < 0) {
      next++;
    }
    sound = next > start;
    steps.add(new Literal(written.substring(start, next)));
    while (sound && written.startsWith("[", next)) {
      readSubscript();
    }
    sound &= next == written.length() || written.charAt(next++) == '.';
  }

  private void readSubscript() {
    int start = ++next;
    int depth = 1;
    while (depth > 0 && depth < Limit.NESTING.most() && next < written.length()) {
      char c = written.charAt(next++);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
    }
    sound = depth == 0 && next - 1 > start;
    if (sound) {
      steps.add(of(written.substring(start, next - 1)));
    }
  }

  @Override
  public @Nullable Object value(Variables variables) {
    if (!sound) {
      throw Mistake.of(
          "\"" + written + "\" is not a variable",
          "Write names with a dot between them, or a subscript as in list[index].");
    }
    Object value = null;
    for (int i = 0; i < steps.size(); i++) {
      Object step = steps.get(i).value(variables);
      if (step == null) {
        throw Mistake.needs("the subscript in \"" + written + "\"", "a name or a number", null);
      }
      String name = Printing.of(step);
      value = i == 0 ? variables.get(name) : Members.of(value, name);
    }
    return value;
  }
}
