package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.RangeExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs a macro. */
record CallTag(String name, StencilExpression macro, List<StencilExpression> arguments)
    implements StencilStatement {
  static StencilStatement parse(StencilToken.Tag tag) {
    List<String> words = tag.arguments(1, Integer.MAX_VALUE, "NAME [ARGUMENT...]");
    List<StencilExpression> arguments = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      arguments.add(RangeExpression.parseRangeOrValue(word));
    }
    return new CallTag(
        words.get(0), VariableExpression.parseLiteralOrVariable(words.get(0)), arguments);
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    VariableScopes variables = execution.variables();
    if (!(macro.evaluate(variables) instanceof MacroTag called)) {
      throw StencilErrors.of(
          "there is no macro \"" + name + "\" here",
          "Define it above the call, and not inside a tag that has ended by then.");
    }
    if (called.parameters().size() != arguments.size()) {
      throw StencilErrors.of(
          "\""
              + name
              + "\" takes "
              + called.parameters().size()
              + " arguments, but got "
              + arguments.size(),
          "Give one for each of: " + String.join(" ", called.parameters()) + ".");
    }
    List<@Nullable Object> values = new ArrayList<>(arguments.size());
    for (StencilExpression argument : arguments) {
      values.add(argument.evaluate(variables));
    }
    execution.enterScope();
    for (int i = 0; i < values.size(); i++) {
      // Without a value, a parameter leaves the caller's variable of that name in sight.
      if (values.get(i) != null) {
        variables.set(called.parameters().get(i), values.get(i));
      }
    }
    called.body().run(execution, out);
    execution.exitScope();
  }
}
