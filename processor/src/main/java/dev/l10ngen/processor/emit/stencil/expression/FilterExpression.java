package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.filter.StencilFilter;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.stencil.value.StencilLogic;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that goes through a filter, as in {@code name|replace:"a","b"}. */
public record FilterExpression(
    StencilExpression input,
    StencilFilter filter,
    boolean negated,
    List<StencilExpression> arguments)
    implements StencilExpression {

  /** A literal or variable, with any filters after it. */
  public static StencilExpression parse(String text) {
    int bar = TagSplitter.findSeparator("|", text, 0);
    String first = TagSplitter.trimSpaces(text.substring(0, bar));
    if (first.isEmpty()) {
      throw StencilErrors.of(
          "a value is missing here", "Name a variable, or write a text in quotes.");
    }
    return parseChain(text.substring(bar), VariableExpression.parseLiteralOrVariable(first));
  }

  /** The input, through filters with bars between them. */
  public static StencilExpression parseChain(String filters, StencilExpression input) {
    StencilExpression result = input;
    for (String call : TagSplitter.split("|", filters)) {
      int colon = TagSplitter.findSeparator(":", call, 0);
      List<StencilExpression> arguments = new ArrayList<>();
      for (String word :
          TagSplitter.split(",", call.substring(Math.min(colon + 1, call.length())))) {
        arguments.add(VariableExpression.parseLiteralOrVariable(word));
      }
      result =
          createFilterCall(result, TagSplitter.trimSpaces(call.substring(0, colon)), arguments);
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

  /** The filter {@code filter}, whose argument holds the filters to use. */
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
    List<@Nullable Object> given = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      given.add(arguments.get(i).evaluate(variables));
    }
    Object result = filter.apply(value, given);
    return negated ? Boolean.valueOf(!StencilLogic.isTruthy(result)) : result;
  }
}
