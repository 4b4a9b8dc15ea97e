package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.ConditionParser;
import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Range;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import dev.l10ngen.processor.emit.stencil.value.Members;
import dev.l10ngen.processor.emit.stencil.value.Mistake;
import dev.l10ngen.processor.emit.template.Values;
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
    List<String> names,
    Expression source,
    Optional<Expression> where,
    Body body,
    Body ifEmpty)
    implements Statement {
  private static final String FORM = "NAME in LIST [where CONDITION]";

  static Statement parse(Token.Tag tag, Parser parser) {
    List<String> words = tag.arguments(3, Integer.MAX_VALUE, FORM);
    if (!words.get(1).equals("in") || (words.size() > 3 && !words.get(3).equals("where"))) {
      throw tag.misused(FORM);
    }
    String first = tag.words().get(0);
    Expression source = Range.orValue(words.get(2));
    Optional<Expression> where =
        words.size() > 3
            ? Optional.of(ConditionParser.parse(words.subList(4, words.size())))
            : Optional.empty();
    Parser.Section section = parser.until("endfor", "empty");
    return new ForTag(
        tag.isLabelled() ? first.substring(0, first.length() - 1) : "",
        List.of(words.get(0).split(",", 0)),
        source,
        where,
        section.body(),
        section.end().name().equals("empty") ? parser.untilOrRest("endfor") : Body.EMPTY);
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    Variables variables = execution.variables();
    Object all = source.value(variables);
    List<?> items = chosen(all, execution);
    if (items.isEmpty()) {
      ifEmpty.runInScope(execution, out);
      return;
    }
    Object outer = variables.get("forloop");
    execution.loops().start(label);
    for (int i = 0; i < items.size() && execution.loops().goesOn(); i++) {
      execution.enter();
      variables.set("forloop", new Round(i, items.size(), label, outer));
      bind(all, items.get(i), variables);
      body.run(execution, out);
      execution.leave();
    }
    execution.loops().end();
  }

  /** The items, or a dictionary's keys, that pass the test. */
  private List<?> chosen(@Nullable Object all, Execution execution) {
    List<?> items =
        all instanceof Map<?, ?> fields
            ? Members.names(fields)
            : all instanceof List<?> list ? list : List.of();
    if (where.isEmpty()) {
      return items;
    }
    List<Object> chosen = new ArrayList<>();
    for (Object item : items) {
      execution.enter();
      bind(all, item, execution.variables());
      if (where.get().holds(execution.variables())) {
        chosen.add(item);
      }
      execution.leave();
    }
    return chosen;
  }

  private void bind(@Nullable Object all, Object item, Variables variables) {
    if (!(all instanceof Map<?, ?> fields)) {
      variables.set(names.isEmpty() ? "" : names.get(0), item);
      return;
    }
    if (names.size() > 2) {
      throw Mistake.of(
          "a dictionary gives two values, but this loop names " + names.size(),
          "Write: for key, value in");
    }
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals("_")) {
        variables.set(names.get(i), i == 0 ? item : Values.supplied(fields.get(item)));
      }
    }
  }
}
