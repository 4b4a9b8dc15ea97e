package dev.l10ngen.processor.emit.stencil;

import dev.l10ngen.processor.emit.stencil.expression.Expression;
import dev.l10ngen.processor.emit.stencil.expression.Range;
import dev.l10ngen.processor.emit.stencil.expression.Variables;
import dev.l10ngen.processor.emit.template.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes a list of what its body writes for each item. An empty list sets nothing. */
record MapTag(Expression source, String result, Optional<String> itemName, Body body)
    implements Statement {
  private static final String FORM = "LIST into NAME [using ITEM]";

  static Statement parse(Token.Tag tag, Parser parser) {
    List<String> words = tag.arguments(3, Integer.MAX_VALUE, FORM);
    boolean using = words.size() > 4 && words.get(3).equals("using");
    if (!words.get(1).equals("into") || (words.size() > 3 && !using)) {
      throw tag.misused(FORM);
    }
    return new MapTag(
        Range.orValue(words.get(0)),
        words.get(2),
        using ? Optional.of(words.get(4)) : Optional.empty(),
        parser.until("endmap").body());
  }

  @Override
  public void run(Execution execution, StringBuilder out) {
    Variables variables = execution.variables();
    if (!(source.value(variables) instanceof List<?> items) || items.isEmpty()) {
      return;
    }
    List<String> texts = new ArrayList<>();
    long length = 0;
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      execution.enter();
      variables.set(
          "maploop",
          Map.of("counter", i, "first", i == 0, "last", i == items.size() - 1, "item", item));
      itemName.ifPresent(name -> variables.set(name, item));
      texts.add(body.text(execution));
      length += texts.get(i).length();
      Budget.checkLength(length);
      execution.leave();
    }
    variables.set(result, texts);
  }
}
