package dev.l10ngen.processor.emit.stencil.expression;

import dev.l10ngen.processor.emit.stencil.filter.Filter;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.stencil.value.Printing;
import dev.l10ngen.processor.emit.stencil.value.Truth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that goes through a filter, as in {@code name|replace:"a","b"}. */
public record Filtered(Expression input, Filter filter, boolean negated, List<Expression> arguments)
    implements Expression {

  /** A literal or variable, with any filters after it. */
  public static Expression parse(String text) {
    int bar = Splitting.find("|", text, 0);
    String first = Splitting.withoutSpaces(text.substring(0, bar));
    if (first.isEmpty()) {
      throw Mistake.of("a value is missing here", "Name a variable, or write a text in quotes.");
    }
    return through(text.substring(bar), Lookup.of(first));
  }

  /** The input, through filters with bars between them. */
  public static Expression through(String filters, Expression input) {
    Expression result = input;
    for (String call : Splitting.at("|", filters)) {
      int colon = Splitting.find(":", call, 0);
      List<Expression> arguments = new ArrayList<>();
      for (String word : Splitting.at(",", call.substring(Math.min(colon + 1, call.length())))) {
        arguments.add(Lookup.of(word));
      }
      result = step(result, Splitting.withoutSpaces(call.substring(0, colon)), arguments);
    }
    return result;
  }

  private static Expression step(Expression input, String name, List<Expression> arguments) {
    if (name.equals("filter")) {
      return variables -> chosenLate(input.value(variables), arguments, variables);
    }
    boolean negated = name.startsWith("!") && Filter.named(name.substring(1)).isTest();
    return new Filtered(
        input, Filter.named(negated ? name.substring(1) : name), negated, arguments);
  }

  /** The filter {@code filter}, whose argument holds the filters to use. */
  private static @Nullable Object chosenLate(
      @Nullable Object value, List<Expression> arguments, Variables variables) {
    if (value == null) {
      return null;
    }
    if (arguments.size() != 1) {
      throw Mistake.inUseOf("filter", "value|filter:FILTERS");
    }
    return through(Printing.of(arguments.get(0).value(variables)), new Literal(value))
        .value(variables);
  }

  @Override
  public @Nullable Object value(Variables variables) {
    Object value = input.value(variables);
    List<@Nullable Object> given = new ArrayList<>(arguments.size());
    for (int i = 0; i < arguments.size(); i++) {
      given.add(arguments.get(i).value(variables));
    }
    Object result = filter.apply(value, given);
    return negated ? Boolean.valueOf(!Truth.of(result)) : result;
  }
}
