package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Lookup;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import dev.l10ngen.processor.emit.template.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs another template here, which can also see the fields of one variable by their names. */
record IncludeTag(Expression name, Optional<String> variable) implements Statement {
  static Statement parse(Token.Tag tag) {
    List<String> words = tag.arguments(1, 2, "\"FILE\" [VARIABLE]");
    return new IncludeTag(Lookup.of(words.get(0)), words.stream().skip(1).findFirst());
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    Body template = execution.template(name);
    Variables variables = execution.variables();
    execution.enter();
    if (variable.isPresent() && variables.get(variable.get()) instanceof Map<?, ?> fields) {
      fields.forEach((field, value) -> variables.set(field.toString(), Values.supplied(value)));
    }
    template.run(execution, out);
    execution.leave();
  }
}
