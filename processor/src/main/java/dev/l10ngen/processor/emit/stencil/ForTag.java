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
 * The Stencil tag {@code for}, which loops over a list or over the keys and values of a dictionary.
 *
 * @param label the name by which {@code break}, {@code continue} and {@code forloop} can refer to
 *     the loop, or "" if it has none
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
    String firstWord = tag.words().get(0);
    StencilExpression source = RangeExpression.parseRangeOrValue(words.get(2));
    Optional<StencilExpression> where =
        words.size() > 3
            ? Optional.of(ConditionParser.parse(words.subList(4, words.size())))
            : Optional.empty();
    StencilParser.Section section = parser.parseUntil("endfor", "empty");
    return new ForTag(
        tag.isLabelled() ? firstWord.substring(0, firstWord.length() - 1) : "",
        List.of(words.get(0).split(",", 0)),
        source,
        where,
        section.body(),
        section.endTag().name().equals("empty")
            ? parser.parseUntilTagOrEnd("endfor")
            : TemplateBody.EMPTY);
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    VariableScopes variables = state.variables();
    Object collection = source.evaluate(variables);
    List<?> items = selectItems(collection, state);
    if (items.isEmpty()) {
      emptyBody.runInScope(state, out);
      return;
    }
    Object outerLoop = variables.get("forloop");
    state.loops().enterLoop(label);
    for (int i = 0; i < items.size() && state.loops().tryNextIteration(); i++) {
      state.enterScope();
      variables.set("forloop", new ForLoopVariable(i, items.size(), label, outerLoop));
      bindLoopVariables(collection, items.get(i), variables);
      body.run(state, out);
      state.exitScope();
    }
    state.loops().exitLoop();
  }

  /** Returns the list items or dictionary keys that satisfy the {@code where} condition. */
  private List<?> selectItems(@Nullable Object collection, RenderState state) {
    List<?> items =
        collection instanceof Map<?, ?> fields
            ? MemberResolver.sortedKeys(fields)
            : collection instanceof List<?> list ? list : List.of();
    state.limits().countWork(collection instanceof Map ? items.size() : 1);
    if (where.isEmpty()) {
      return items;
    }
    List<Object> selected = new ArrayList<>();
    for (Object item : items) {
      state.enterScope();
      bindLoopVariables(collection, item, state.variables());
      if (where.get().isTrue(state.variables())) {
        selected.add(item);
      }
      state.exitScope();
    }
    return selected;
  }

  private void bindLoopVariables(
      @Nullable Object collection, Object item, VariableScopes variables) {
    if (!(collection instanceof Map<?, ?> fields)) {
      variables.set(variableNames.isEmpty() ? "" : variableNames.get(0), item);
      return;
    }
    if (variableNames.size() > 2) {
      throw StencilErrors.of(
          "a loop over a dictionary takes at most two variables, but this one has "
              + variableNames.size(),
          "Write {% for key, value in DICTIONARY %}.");
    }
    for (int i = 0; i < variableNames.size(); i++) {
      if (!variableNames.get(i).equals("_")) {
        variables.set(
            variableNames.get(i), i == 0 ? item : ContextValues.resolveLazy(fields.get(item)));
      }
    }
  }
}
