package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.FilterExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.value.StencilValueFormatter;
import dev.l10ngen.processor.emit.template.TemplateException;
import java.util.List;

/**
 * A Stencil expression in double braces, which prints a value. It can choose between two values, as
 * in {@code a if condition else b}.
 */
record PrintTag(StencilExpression expression) implements StencilStatement {
  static StencilStatement parse(List<String> words) {
    if (words.size() < 3 || !words.get(1).equals("if")) {
      return parseValue(words);
    }
    List<String> wordsAfterIf = words.subList(2, words.size());
    int elseIndex = wordsAfterIf.indexOf("else");
    StencilExpression condition =
        ConditionParser.parse(elseIndex < 0 ? wordsAfterIf : wordsAfterIf.subList(0, elseIndex));
    StencilStatement whenTrue = parseValue(words.subList(0, 1));
    StencilStatement whenFalse =
        elseIndex < 0
            ? new StencilStatement.VerbatimText("")
            : parseValue(wordsAfterIf.subList(elseIndex + 1, wordsAfterIf.size()));
    return (state, out) ->
        (condition.isTrue(state.variables()) ? whenTrue : whenFalse).run(state, out);
  }

  /**
   * Parses the words as a condition. If that fails, they are read as one variable that has spaces
   * in its name or before its filters.
   */
  private static StencilStatement parseValue(List<String> words) {
    try {
      return new PrintTag(ConditionParser.parse(words));
    } catch (TemplateException notACondition) {
      return new PrintTag(FilterExpression.parse(String.join(" ", words)));
    }
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    out.append(StencilValueFormatter.format(expression.evaluate(state.variables())));
  }
}
