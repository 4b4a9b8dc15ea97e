package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.RangeExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.stencil.value.MemberResolver;
import dev.l10ngen.processor.emit.stencil.value.StencilErrors;
import dev.l10ngen.processor.emit.template.ContextValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A loop over a list, or over the keys and values of a dictionary.
 *
 * @param label what {@code break} and {@code forloop} can call it, or ""
 */
record ForTag(
    String label,
    List<String> variableNames,
    StencilExpression source,
    Optional<StencilExpression> where,
    TemplateBody body,
    TemplateBody emptyBody)
    implements StencilStatement {
  private static final String SYNTAX = "NAME in LIST [where CONDITION]";

  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<String> words = tag.arguments(3, Integer.MAX_VALUE, SYNTAX);
    if (!words.get(1).equals("in") || (words.size() > 3 && !words.get(3).equals("where"))) {
      throw tag.syntaxError(SYNTAX);
    }
    String first = tag.words().get(0);
    StencilExpression source = RangeExpression.parseRangeOrValue(words.get(2));
    Optional<StencilExpression> where =
        words.size() > 3
            ? Optional.of(ConditionParser.parse(words.subList(4, words.size())))
            : Optional.empty();
    StencilParser.Section section = parser.parseUntil("endfor", "empty");
    return new ForTag(
        tag.isLabelled() ? first.substring(0, first.length() - 1) : "",
        List.of(words.get(0).split(",", 0)),
        source,
        where,
        section.body(),
        section.endTag().name().equals("empty")
            ? parser.parseUntilTagOrEnd("endfor")
            : TemplateBody.EMPTY);
  }

  @Override
  public void run(RenderState execution, StringBuilder out) {
    VariableScopes variables = execution.variables();
    Object all = source.evaluate(variables);
    List<?> items = selectItems(all, execution);
    if (items.isEmpty()) {
      emptyBody.runInScope(execution, out);
      return;
    }
    Object outer = variables.get("forloop");
    execution.loops().enterLoop(label);
    for (int i = 0; i < items.size() && execution.loops().tryNextIteration(); i++) {
      execution.enterScope();
      variables.set("forloop", new ForLoopVariable(i, items.size(), label, outer));
      bindLoopVariables(all, items.get(i), variables);
      body.run(execution, out);
      execution.exitScope();
    }
    execution.loops().exitLoop();
  }

  /** The items, or a dictionary's keys, that pass the test. */
  private List<?> selectItems(@Nullable Object all, RenderState execution) {
    List<?> items =
        all instanceof Map<?, ?> fields
            ? MemberResolver.sortedKeys(fields)
            : all instanceof List<?> list ? list : List.of();
    if (where.isEmpty()) {
      return items;
    }
    List<Object> chosen = new ArrayList<>();
    for (Object item : items) {
      execution.enterScope();
      bindLoopVariables(all, item, execution.variables());
      if (where.get().isTrue(execution.variables())) {
        chosen.add(item);
      }
      execution.exitScope();
    }
    return chosen;
  }

  private void bindLoopVariables(@Nullable Object all, Object item, VariableScopes variables) {
    if (!(all instanceof Map<?, ?> fields)) {
      variables.set(variableNames.isEmpty() ? "" : variableNames.get(0), item);
      return;
    }
    if (variableNames.size() > 2) {
      throw StencilErrors.of(
          "a dictionary gives two values, but this loop names " + variableNames.size(),
          "Write: for key, value in");
    }
    for (int i = 0; i < variableNames.size(); i++) {
      if (!variableNames.get(i).equals("_")) {
        variables.set(
            variableNames.get(i), i == 0 ? item : ContextValues.resolveLazy(fields.get(item)));
      }
    }
  }
}
