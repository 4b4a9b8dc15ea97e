package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.accessors.SwiftTypes;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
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
record StencilString(
    String key,
    String lowerKey,
    List<String> parts,
    String translation,
    List<String> types,
    Optional<String> comment) {

  /**
   * Empty for a text that could not be read, or that varies by width, which SwiftGen leaves out.
   */
  static Optional<StencilString> of(Entry entry, String separator, SwiftGenComments comments) {
    if (entry.is(Entry.Mark.TEXT_UNKNOWN)) {
      return Optional.empty();
    }
    String text = entry.text().source().text();
    SourceFile file = entry.position().file();
    List<String> types;
    Optional<String> comment = Optional.empty();
    switch (Folders.extensionOf(file.path())) {
      case "strings" -> {
        types = SwiftGenTypes.of(text);
        comment = comments.of(entry.key(), file);
      }
      case "stringsdict" -> {
        if (entry.extras().alternatives().stream().anyMatch(Entry.Alternative::shortened)) {
          return Optional.empty();
        }
        types = SwiftGenTypes.ofPlural(entry.text());
        text = "Plural format key: \"" + text + "\"";
      }
      default -> {
        // SwiftGen reads no such file, so there is nothing to agree with.
        types = SwiftTypes.of(new Key(0, "", entry, entry.signature()));
        comment = Optional.of(entry.comments().documentation()).filter(it -> !it.isEmpty());
      }
    }
    String key = entry.key();
    return Optional.of(
        new StencilString(
            key, key.toLowerCase(Locale.ROOT), parts(key, separator), text, types, comment));
  }

  private static List<String> parts(String key, String separator) {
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

  static int compare(StencilString a, StencilString b) {
    int order = SwiftOrder.compare(a.lowerKey, b.lowerKey);
    return order == 0 ? a.key.compareTo(b.key) : order;
  }

  /** As a level at this depth shows it. */
  Map<String, Object> fields(int depth) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", parts.isEmpty() ? "" : parts.get(parts.size() - 1));
    fields.put("key", StringContext.onOneLine(key));
    fields.put("translation", StringContext.onOneLine(translation));
    if (comment.isPresent()) {
      fields.put("comment", StringContext.onOneLine(comment.get()));
    }
    if (!types.isEmpty()) {
      fields.put("types", types);
    }
    return new Fields(fields, name -> older(name, depth));
  }

  private @Nullable Object older(String name, int depth) {
    if (name.equals("keytail")) {
      return String.join(".", parts.subList(depth, parts.size()));
    }
    if (!name.equals("params") || types.isEmpty()) {
      return null;
    }
    List<String> names = IntStream.range(0, types.size()).mapToObj(i -> "p" + i).toList();
    return new Fields(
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
