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

/**
 * Builds the context that Stencil templates get for localized texts. It has SwiftGen's fields, and
 * omits the empty ones.
 */
public final class StringsStencilContext {
  private static final String LEGACY_ENUM_NAME = "L10n";

  private StringsStencilContext() {}

  public static Map<String, Object> of(List<StringTable> tables, String separator) {
    List<StringTable> sorted = new ArrayList<>(tables);
    sorted.sort((a, b) -> SwiftStringOrder.compareIgnoringCase(a.name(), b.name()));
    List<Map<String, Object>> tableContexts = new ArrayList<>();
    for (StringTable table : sorted) {
      tableContexts.add(describeTable(table, separator));
    }
    return new ContextMap(
        Map.of("tables", tableContexts), name -> legacyRootField(name, tableContexts));
  }

  /**
   * Returns a field that templates for early SwiftGen versions read, or null. Those versions
   * handled one table at a time, so the fields describe the first table.
   */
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
    SwiftGenCommentFinder commentFinder = new SwiftGenCommentFinder();
    List<StencilStringEntry> strings = new ArrayList<>();
    for (TableEntry entry : table.base().entries()) {
      StencilStringEntry.of(entry, separator, commentFinder).ifPresent(strings::add);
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
      List<StencilStringEntry> entries, int depth, String name) {
    List<Map<String, Object>> strings = new ArrayList<>();
    Map<String, List<StencilStringEntry>> entriesByChild = SwiftStringOrder.newSortedMap();
    for (StencilStringEntry string : entries) {
      if (string.parts().size() == depth + 1) {
        strings.add(string.toContext(depth));
      } else if (string.parts().size() > depth) {
        entriesByChild
            .computeIfAbsent(string.parts().get(depth), unused -> new ArrayList<>())
            .add(string);
      }
    }
    List<Map<String, Object>> children = new ArrayList<>();
    entriesByChild.forEach(
        (part, childEntries) -> children.add(describeLevel(childEntries, depth + 1, part)));
    Map<String, Object> level = new LinkedHashMap<>();
    if (depth > 0) {
      level.put("name", name);
    }
    if (!strings.isEmpty()) {
      level.put("strings", strings);
    }
    if (!children.isEmpty()) {
      level.put("children", children);
    }
    return new ContextMap(level, field -> field.equals("subenums") ? level.get("children") : null);
  }
}
