package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.RangeExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Stencil tag {@code call}, which runs a macro with arguments. */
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
  public void run(RenderState state, StringBuilder out) {
    VariableScopes variables = state.variables();
    if (!(macro.evaluate(variables) instanceof MacroTag definition)) {
      throw StencilErrors.of(
          "the macro \"" + name + "\" is not defined here",
          "Define it before the call, and not inside a tag that is closed before the call.");
    }
    if (definition.parameters().size() != arguments.size()) {
      throw StencilErrors.of(
          "\""
              + name
              + "\" takes "
              + definition.parameters().size()
              + " arguments, but got "
              + arguments.size(),
          "Pass one argument for each of: " + String.join(" ", definition.parameters()) + ".");
    }
    List<@Nullable Object> values = new ArrayList<>(arguments.size());
    for (StencilExpression argument : arguments) {
      values.add(argument.evaluate(variables));
    }
    state.enterScope();
    for (int i = 0; i < values.size(); i++) {
      // A parameter without a value does not hide the caller's variable of the same name.
      if (values.get(i) != null) {
        variables.set(definition.parameters().get(i), values.get(i));
      }
    }
    definition.body().run(state, out);
    state.exitScope();
  }
}
