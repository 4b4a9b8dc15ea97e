package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.RangeExpression;
import dev.l10ngen.processor.emit.stencil.expression.StencilExpression;
import dev.l10ngen.processor.emit.stencil.expression.VariableScopes;
import dev.l10ngen.processor.emit.template.RenderLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The Stencil tag {@code map}, which renders its body for each item of a list and stores the
 * results in a variable. The variable is not set if the list is empty.
 */
record MapTag(
    StencilExpression source, String resultName, Optional<String> itemName, TemplateBody body)
    implements StencilStatement {
  private static final String SYNTAX = "LIST into NAME [using ITEM]";

  static StencilStatement parse(StencilToken.Tag tag, StencilParser parser) {
    List<String> words = tag.arguments(3, Integer.MAX_VALUE, SYNTAX);
    boolean hasUsing = words.size() > 4 && words.get(3).equals("using");
    if (!words.get(1).equals("into") || (words.size() > 3 && !hasUsing)) {
      throw tag.syntaxError(SYNTAX);
    }
    return new MapTag(
        RangeExpression.parseRangeOrValue(words.get(0)),
        words.get(2),
        hasUsing ? Optional.of(words.get(4)) : Optional.empty(),
        parser.parseUntil("endmap").body());
  }

  @Override
  public void run(RenderState state, StringBuilder out) {
    VariableScopes variables = state.variables();
    if (!(source.evaluate(variables) instanceof List<?> items) || items.isEmpty()) {
      return;
    }
    List<String> results = new ArrayList<>();
    long totalLength = 0;
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      state.enterScope();
      variables.set(
          "maploop",
          Map.of("counter", i, "first", i == 0, "last", i == items.size() - 1, "item", item));
      itemName.ifPresent(name -> variables.set(name, item));
      results.add(body.renderToString(state));
      totalLength += results.get(i).length();
      RenderLimits.checkLength(totalLength);
      state.exitScope();
    }
    variables.set(resultName, results);
  }
}
