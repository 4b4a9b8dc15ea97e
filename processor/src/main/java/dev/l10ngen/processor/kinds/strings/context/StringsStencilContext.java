package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What Stencil templates see of tables: SwiftGen's fields, of which the empty ones are absent. */
public final class StringsStencilContext {
  private static final String LEGACY_ENUM_NAME = "L10n";

  private StringsStencilContext() {}

  public static Map<String, Object> of(List<StringTable> tables, String separator) {
    List<StringTable> sorted = new ArrayList<>(tables);
    sorted.sort((a, b) -> SwiftStringOrder.compareIgnoringCase(a.name(), b.name()));
    List<Map<String, Object>> described = new ArrayList<>();
    for (StringTable table : sorted) {
      described.add(describeTable(table, separator));
    }
    return new ContextMap(Map.of("tables", described), name -> legacyRootField(name, described));
  }

  /** Early versions read one table at a time. */
  private static @Nullable Object legacyRootField(String name, List<Map<String, Object>> tables) {
    Map<String, Object> first = tables.isEmpty() ? Map.of() : tables.get(0);
    return switch (name) {
      case "enumName" -> LEGACY_ENUM_NAME;
      case "tableName" -> first.get("name");
      case "strings" -> first.get("strings");
      case "structuredStrings" -> first.get("levels");
      default -> null;
    };
  }

  private static Map<String, Object> describeTable(StringTable table, String separator) {
    SwiftGenCommentFinder comments = new SwiftGenCommentFinder();
    List<StencilStringEntry> strings = new ArrayList<>();
    for (TableEntry entry : table.base().entries()) {
      StencilStringEntry.of(entry, separator, comments).ifPresent(strings::add);
    }
    strings.sort(StencilStringEntry::compareByKey);
    Map<String, Object> levels = describeLevel(strings, 0, "");
    return new ContextMap(
        Map.of("name", table.name(), "levels", levels),
        name ->
            switch (name) {
              case "strings" -> strings.stream().map(string -> string.toContext(0)).toList();
              case "subenums" -> levels.get(name);
              default -> null;
            });
  }

  private static Map<String, Object> describeLevel(
      List<StencilStringEntry> all, int depth, String name) {
    List<Map<String, Object>> own = new ArrayList<>();
    Map<String, List<StencilStringEntry>> deeper = SwiftStringOrder.newSortedMap();
    for (StencilStringEntry string : all) {
      if (string.parts().size() == depth + 1) {
        own.add(string.toContext(depth));
      } else if (string.parts().size() > depth) {
        deeper.computeIfAbsent(string.parts().get(depth), unused -> new ArrayList<>()).add(string);
      }
    }
    List<Map<String, Object>> children = new ArrayList<>();
    deeper.forEach((part, inside) -> children.add(describeLevel(inside, depth + 1, part)));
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
    return new ContextMap(level, older -> older.equals("subenums") ? level.get("children") : null);
  }
}
