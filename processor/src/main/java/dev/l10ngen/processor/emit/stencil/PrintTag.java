package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Filtered;
import dev.l10ngen.processor.emit.stencil.value.Printing;
import dev.l10ngen.processor.emit.template.Fault;
import java.util.List;

/** Double braces: a value, or one of two as in {@code a if test else b}. */
record PrintTag(Expression value) implements Statement {
  static Statement parse(List<String> words) {
    if (words.size() < 3 || !words.get(1).equals("if")) {
      return printing(words);
    }
    List<String> rest = words.subList(2, words.size());
    int otherwise = rest.indexOf("else");
    Expression test = ConditionParser.parse(otherwise < 0 ? rest : rest.subList(0, otherwise));
    Statement yes = printing(words.subList(0, 1));
    Statement no =
        otherwise < 0
            ? new Statement.Write("")
            : printing(rest.subList(otherwise + 1, rest.size()));
    return (execution, out) -> (test.holds(execution.variables()) ? yes : no).run(execution, out);
  }

  /** Words that make no condition are one variable with spaces in it, or before its filters. */
  private static Statement printing(List<String> words) {
    try {
      return new PrintTag(ConditionParser.parse(words));
    } catch (Fault noCondition) {
      return new PrintTag(Filtered.parse(String.join(" ", words)));
    }
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    out.append(Printing.of(value.value(execution.variables())));
  }
}
