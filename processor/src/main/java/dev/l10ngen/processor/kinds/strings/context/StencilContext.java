package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Stencil templates see of tables: SwiftGen's fields, of which the empty ones are absent. */
public final class StencilContext {
  private static final String OLD_TYPE_NAME = "L10n";

  private StencilContext() {}

  public static Map<String, Object> of(List<Table> tables, String separator) {
    List<Table> sorted = new ArrayList<>(tables);
    sorted.sort((a, b) -> SwiftOrder.compareIgnoringCase(a.name(), b.name()));
    List<Map<String, Object>> described = new ArrayList<>();
    for (Table table : sorted) {
      described.add(table(table, separator));
    }
    return new Fields(Map.of("tables", described), name -> olderAtTop(name, described));
  }

  /** Early versions read one table at a time. */
  private static @Nullable Object olderAtTop(String name, List<Map<String, Object>> tables) {
    Map<String, Object> first = tables.isEmpty() ? Map.of() : tables.get(0);
    return switch (name) {
      case "enumName" -> OLD_TYPE_NAME;
      case "tableName" -> first.get("name");
      case "strings" -> first.get("strings");
      case "structuredStrings" -> first.get("levels");
      default -> null;
    };
  }

  private static Map<String, Object> table(Table table, String separator) {
    SwiftGenComments comments = new SwiftGenComments();
    List<StencilString> strings = new ArrayList<>();
    for (Entry entry : table.base().entries()) {
      StencilString.of(entry, separator, comments).ifPresent(strings::add);
    }
    strings.sort(StencilString::compare);
    Map<String, Object> levels = level(strings, 0, "");
    return new Fields(
        Map.of("name", table.name(), "levels", levels),
        name ->
            switch (name) {
              case "strings" -> strings.stream().map(string -> string.fields(0)).toList();
              case "subenums" -> levels.get(name);
              default -> null;
            });
  }

  private static Map<String, Object> level(List<StencilString> all, int depth, String name) {
    List<Map<String, Object>> own = new ArrayList<>();
    Map<String, List<StencilString>> deeper = SwiftOrder.map();
    for (StencilString string : all) {
      if (string.parts().size() == depth + 1) {
        own.add(string.fields(depth));
      } else if (string.parts().size() > depth) {
        deeper.computeIfAbsent(string.parts().get(depth), unused -> new ArrayList<>()).add(string);
      }
    }
    List<Map<String, Object>> children = new ArrayList<>();
    deeper.forEach((part, inside) -> children.add(level(inside, depth + 1, part)));
    Map<String, Object> level = new LinkedHashMap<>();
    if (depth > 0) {
      level.put("name", name);
    }
    if (!own.isEmpty()) {
      level.put("strings", own);
    }
    if (!children.isEmpty()) {
      level.put("children", children);
    }
    return new Fields(level, older -> older.equals("subenums") ? level.get("children") : null);
  }
}
