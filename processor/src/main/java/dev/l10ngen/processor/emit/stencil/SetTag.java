package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Range;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import java.util.List;
import java.util.Optional;

/** Gives a variable a value, or the text of its body, until the enclosing tag ends. */
record SetTag(String name, Optional<Expression> value, Body body) implements Statement {
  static Statement parse(Token.Tag tag, Parser parser) {
    List<String> words = tag.arguments(1, 2, "NAME [VALUE]");
    return words.size() == 2
        ? new SetTag(words.get(0), Optional.of(Range.orValue(words.get(1))), Body.EMPTY)
        : new SetTag(words.get(0), Optional.empty(), parser.until("endset").body());
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    Variables variables = execution.variables();
    variables.set(name, value.isPresent() ? value.get().value(variables) : body.text(execution));
  }
}
