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
 * One key as SwiftGen describes it.
 *
 * @param parts the pieces of the key between separators, but for empty ones
 */
record StencilStringEntry(
    String key,
    String lowerCaseKey,
    List<String> parts,
    String translation,
    List<String> types,
    Optional<String> comment) {

  /**
   * Empty for a text that could not be read, or that varies by width, which SwiftGen leaves out.
   */
  static Optional<StencilStringEntry> of(
      TableEntry entry, String separator, SwiftGenCommentFinder comments) {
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
        comment = comments.findComment(entry.key(), file);
      }
      case "stringsdict" -> {
        if (entry.extras().alternatives().stream().anyMatch(TableEntry.Alternative::isShortened)) {
          return Optional.empty();
        }
        types = SwiftGenArgumentTypes.ofPlural(entry.text());
        text = "Plural format key: \"" + text + "\"";
      }
      default -> {
        // SwiftGen reads no such file, so there is nothing to agree with.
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
      int found = key.indexOf(separator, start);
      int end = found < 0 ? key.length() : found;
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

  /** As a level at this depth shows it. */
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
