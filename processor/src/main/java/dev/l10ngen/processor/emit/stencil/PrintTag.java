package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.FilterExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;

/** Double braces: a value, or one of two as in {@code a if test else b}. */
record PrintTag(StencilExpression expression) implements StencilStatement {
  static StencilStatement parse(List<String> words) {
    if (words.size() < 3 || !words.get(1).equals("if")) {
      return parseValue(words);
    }
    List<String> rest = words.subList(2, words.size());
    int otherwise = rest.indexOf("else");
    StencilExpression test =
        ConditionParser.parse(otherwise < 0 ? rest : rest.subList(0, otherwise));
    StencilStatement yes = parseValue(words.subList(0, 1));
    StencilStatement no =
        otherwise < 0
            ? new StencilStatement.VerbatimText("")
            : parseValue(rest.subList(otherwise + 1, rest.size()));
    return (execution, out) -> (test.isTrue(execution.variables()) ? yes : no).run(execution, out);
  }

  /** Words that make no condition are one variable with spaces in it, or before its filters. */
  private static StencilStatement parseValue(List<String> words) {
    try {
      return new PrintTag(ConditionParser.parse(words));
    } catch (TemplateException noCondition) {
      return new PrintTag(FilterExpression.parse(String.join(" ", words)));
    }
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    out.append(StencilValueFormatter.format(expression.evaluate(execution.variables())));
  }
}
