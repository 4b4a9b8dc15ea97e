package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.template.Budget;
import dev.l10ngen.processor.emit.template.Fields;
import java.util.Map;

/** All that changes while one template runs. */
record Execution(
    Variables variables, Loops loops, Inheritance inheritance, Budget budget, Library library) {
  static Execution of(Map<String, Object> context, Library library) {
    Inheritance inheritance = new Inheritance();
    Fields all =
        new Fields(
            context, name -> name.equals("block") ? inheritance.written() : context.get(name));
    return new Execution(new Variables(all), new Loops(), inheritance, new Budget(), library);
  }

  /** Starts a round of a loop, a call or another template: a scope that counts as a step. */
  void enter() {
    budget.enter();
    variables.open();
  }

  void leave() {
    variables.close();
    budget.leave();
  }

  /** The template that an expression names. */
  Body template(Expression name) {
    Object value = name.value(variables);
    if (value instanceof String text) {
      return library.named(text);
    }
    throw Mistake.needs("the name of a template", "a text in quotes", value);
  }
}
