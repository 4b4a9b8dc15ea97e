package dev.l10ngen.runtime.cldr;

import com.ibm.icu.util.LocaleData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Builds the source of a class of {@link PackedStringMap} constants, laid out as the Java formatter
 * would.
 */
final class PackedStringMapSource {
  private static final int MAX_LINE_LENGTH = 80;

  private final String className;
  private final StringBuilder fields = new StringBuilder();

  PackedStringMapSource(String className) {
    this.className = className;
  }

  String className() {
    return className;
  }

  PackedStringMapSource add(String name, String comment, Map<String, String> entries) {
    Map<String, StringBuilder> keysByValue = new TreeMap<>();
    new TreeMap<>(entries)
        .forEach(
            (key, value) ->
                keysByValue
                    .computeIfAbsent(value, v -> new StringBuilder(" "))
                    .append(key)
                    .append(' '));
    StringBuilder groups = new StringBuilder();
    keysByValue.forEach(
        (value, keys) -> {
          if (value.contains(" ") || value.contains(";")) {
            throw new IllegalArgumentException("PackedStringMap cannot hold the value " + value);
          }
          groups.append(keys).append('=').append(value).append(';');
        });
    fields.append("  /** ").append(comment).append(" */\n");
    fields
        .append("  static final PackedStringMap ")
        .append(name)
        .append(" =\n      new PackedStringMap(\n          \"");
    fields.append(String.join("\"\n              + \"", lines(groups))).append("\");\n\n");
    return this;
  }

  private static List<String> lines(CharSequence text) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (char c : text.toString().toCharArray()) {
      // Non-ASCII characters are escaped, because many are invisible or change the text direction.
      String written = c < 127 ? String.valueOf(c) : String.format("\\u%04x", (int) c);
      if (line.length() + written.length() > MAX_LINE_LENGTH) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(written);
    }
    lines.add(line.toString());
    return lines;
  }

  String text() {
    return "package dev.l10ngen.runtime.cldr;\n\n"
        + "/** Generated from CLDR "
        + LocaleData.getCLDRVersion().getMajor()
        + " by CldrDataTest. See META-INF/licenses/unicode-cldr.txt. */\n"
        + ("final class " + className + " {\n")
        + fields
        + ("  private " + className + "() {}\n}\n");
  }
}
