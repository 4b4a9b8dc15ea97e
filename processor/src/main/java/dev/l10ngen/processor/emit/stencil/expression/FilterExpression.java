package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.filter.StencilFilter;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.stencil.value.StencilLogic;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Stencil expression that applies a filter to a value, as in {@code name|replace:"a","b"}. */
public record FilterExpression(
    StencilExpression input,
    StencilFilter filter,
    boolean negated,
    List<StencilExpression> arguments)
    implements StencilExpression {

  /** Parses a literal or a variable, followed by any number of filters. */
  public static StencilExpression parse(String text) {
    int pipe = TagSplitter.findSeparator("|", text, 0);
    String operand = TagSplitter.trimSpaces(text.substring(0, pipe));
    if (operand.isEmpty()) {
      throw StencilErrors.of(
          "a value is missing here", "Write a variable name or a quoted string.");
    }
    return parseChain(text.substring(pipe), VariableExpression.parseLiteralOrVariable(operand));
  }

  /**
   * Parses filters that are separated by "|" into an expression that applies them to {@code input}.
   */
  public static StencilExpression parseChain(String filters, StencilExpression input) {
    StencilExpression result = input;
    for (String filterCall : TagSplitter.split("|", filters)) {
      int colon = TagSplitter.findSeparator(":", filterCall, 0);
      List<StencilExpression> arguments = new ArrayList<>();
      for (String word :
          TagSplitter.split(",", filterCall.substring(Math.min(colon + 1, filterCall.length())))) {
        arguments.add(VariableExpression.parseLiteralOrVariable(word));
      }
      result =
          createFilterCall(
              result, TagSplitter.trimSpaces(filterCall.substring(0, colon)), arguments);
    }
    return result;
  }

  private static StencilExpression createFilterCall(
      StencilExpression input, String name, List<StencilExpression> arguments) {
    if (name.equals("filter")) {
      return variables -> applyDynamicFilters(input.evaluate(variables), arguments, variables);
    }
    boolean negated =
        name.startsWith("!") && StencilFilter.fromName(name.substring(1)).isPredicate();
    return new FilterExpression(
        input, StencilFilter.fromName(negated ? name.substring(1) : name), negated, arguments);
  }

  /** Applies the filter named {@code filter}, whose argument evaluates to the filters to apply. */
  private static @Nullable Object applyDynamicFilters(
      @Nullable Object value, List<StencilExpression> arguments, VariableScopes variables) {
    if (value == null) {
      return null;
    }
    if (arguments.size() != 1) {
      throw StencilErrors.wrongSyntax("filter", "value|filter:FILTERS");
    }
    return parseChain(
            StencilValueFormatter.format(arguments.get(0).evaluate(variables)),
            new LiteralExpression(value))
        .evaluate(variables);
  }

  @Override
  public @Nullable Object evaluate(VariableScopes variables) {
    Object value = input.evaluate(variables);
    List<@Nullable Object> argumentValues = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      argumentValues.add(arguments.get(i).evaluate(variables));
    }
    Object result = filter.apply(value, argumentValues);
    variables.limits().countWorkOn(value);
    variables.limits().countWorkOn(result instanceof String ? result : null);
    return negated ? Boolean.valueOf(!StencilLogic.isTruthy(result)) : result;
  }
}
