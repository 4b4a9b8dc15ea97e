package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Lookup;
import dev.l10ngen.processor.emit.stencil.expression.Range;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a macro. */
record CallTag(String name, Expression macro, List<Expression> arguments) implements Statement {
  static Statement parse(Token.Tag tag) {
    List<String> words = tag.arguments(1, Integer.MAX_VALUE, "NAME [ARGUMENT...]");
    List<Expression> arguments = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      arguments.add(Range.orValue(word));
    }
    return new CallTag(words.get(0), Lookup.of(words.get(0)), arguments);
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    Variables variables = execution.variables();
    if (!(macro.value(variables) instanceof MacroTag called)) {
      throw Mistake.of(
          "there is no macro \"" + name + "\" here",
          "Define it above the call, and not inside a tag that has ended by then.");
    }
    if (called.parameters().size() != arguments.size()) {
      throw Mistake.of(
          "\""
              + name
              + "\" takes "
              + called.parameters().size()
              + " arguments, but got "
              + arguments.size(),
          "Give one for each of: " + String.join(" ", called.parameters()) + ".");
    }
    List<@Nullable Object> values = new ArrayList<>(arguments.size());
    for (Expression argument : arguments) {
      values.add(argument.value(variables));
    }
    execution.enter();
    for (int i = 0; i < values.size(); i++) {
      // Without a value, a parameter leaves the caller's variable of that name in sight.
      if (values.get(i) != null) {
        variables.set(called.parameters().get(i), values.get(i));
      }
    }
    called.body().run(execution, out);
    execution.leave();
  }
}
