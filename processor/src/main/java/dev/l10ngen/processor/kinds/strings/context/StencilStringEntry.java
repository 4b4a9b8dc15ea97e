package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.SwiftArgumentTypes;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One key of a table, with the fields that SwiftGen passes to a Stencil template.
 *
 * @param parts the non-empty pieces of the key between separators
 */
record StencilStringEntry(
    String key,
    String lowerCaseKey,
    List<String> parts,
    String translation,
    List<String> types,
    Optional<String> comment) {

  /**
   * Returns the entry as SwiftGen sees it, or empty if its text could not be read or varies by
   * width, because SwiftGen skips those.
   */
  static Optional<StencilStringEntry> of(
      TableEntry entry, String separator, SwiftGenCommentFinder commentFinder) {
    if (entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)) {
      return Optional.empty();
    }
    String text = entry.text().source().text();
    SourceFile file = entry.position().file();
    List<String> types;
    Optional<String> comment = Optional.empty();
    switch (Folders.extensionOf(file.path())) {
      case "strings" -> {
        types = SwiftGenArgumentTypes.of(text);
        comment = commentFinder.findComment(entry.key(), file);
      }
      case "stringsdict" -> {
        if (entry.extras().alternatives().stream().anyMatch(TableEntry.Alternative::isShortened)) {
          return Optional.empty();
        }
        types = SwiftGenArgumentTypes.ofPlural(entry.text());
        text = "Plural format key: \"" + text + "\"";
      }
      default -> {
        // SwiftGen does not read this format, so L10nGen's own types and comment are used.
        types = SwiftArgumentTypes.of(new IndexedKey(0, "", entry, entry.signature()));
        comment = Optional.of(entry.comments().documentation()).filter(it -> !it.isEmpty());
      }
    }
    String key = entry.key();
    return Optional.of(
        new StencilStringEntry(
            key, key.toLowerCase(Locale.ROOT), splitKey(key, separator), text, types, comment));
  }

  private static List<String> splitKey(String key, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < key.length()) {
      int separatorIndex = key.indexOf(separator, start);
      int end = separatorIndex < 0 ? key.length() : separatorIndex;
      if (end > start) {
        parts.add(key.substring(start, end));
      }
      start = end + separator.length();
    }
    return parts;
  }

  static int compareByKey(StencilStringEntry a, StencilStringEntry b) {
    int order = SwiftStringOrder.compare(a.lowerCaseKey, b.lowerCaseKey);
    return order == 0 ? a.key.compareTo(b.key) : order;
  }

  /** Returns the template context of this entry in a level at nesting depth {@code depth}. */
  Map<String, Object> toContext(int depth) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", parts.isEmpty() ? "" : parts.get(parts.size() - 1));
    fields.put("key", AccessorContext.escapeLineBreaks(key));
    fields.put("translation", AccessorContext.escapeLineBreaks(translation));
    if (comment.isPresent()) {
      fields.put("comment", AccessorContext.escapeLineBreaks(comment.get()));
    }
    if (!types.isEmpty()) {
      fields.put("types", types);
    }
    return new ContextMap(fields, name -> legacyField(name, depth));
  }

  /** Returns a field that templates for early SwiftGen versions read, or null. */
  private @Nullable Object legacyField(String name, int depth) {
    if (name.equals("keytail")) {
      return String.join(".", parts.subList(depth, parts.size()));
    }
    if (!name.equals("params") || types.isEmpty()) {
      return null;
    }
    List<String> names = IntStream.range(0, types.size()).mapToObj(i -> "p" + i).toList();
    return new ContextMap(
        Map.of(
            "types",
            types,
            "names",
            names,
            "declarations",
            names.stream().map(it -> "let " + it).toList(),
            "typednames",
            IntStream.range(0, types.size())
                .mapToObj(i -> names.get(i) + ": " + types.get(i))
                .toList()),
        field -> field.equals("count") ? types.size() : null);
  }
}
