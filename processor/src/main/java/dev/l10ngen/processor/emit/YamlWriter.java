package dev.l10ngen.processor.emit;

import dev.l10ngen.core.io.SourceEscaper;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists and scalars as YAML. Every string value is quoted as in JSON, so that no
 * parser reads "no" as a boolean and no control character reaches a terminal.
 */
public final class YamlWriter {
  private static final Pattern PLAIN_KEY =
      Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[A-Za-z][\\w-]*");

  private final StringBuilder yaml = new StringBuilder();

  private YamlWriter() {}

  public static String toYaml(@Nullable Object value) {
    YamlWriter writer = new YamlWriter();
    writer.write(value, "");
    return writer.yaml.toString();
  }

  /** Appends the value to the current line, and starts each further line with {@code indent}. */
  private void write(@Nullable Object value, String indent) {
    String linePrefix = "";
    if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      for (Map.Entry<?, ?> field : map.entrySet()) {
        String name = String.valueOf(field.getKey());
        yaml.append(linePrefix)
            .append(PLAIN_KEY.matcher(name).matches() ? name : SourceEscaper.jsonLiteral(name));
        Object nested = field.getValue();
        String nestedIndent = nested instanceof List ? indent : indent + "  ";
        yaml.append(isBlock(nested) ? ":\n" + nestedIndent : ": ");
        write(nested, nestedIndent);
        linePrefix = indent;
      }
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      for (Object item : list) {
        yaml.append(linePrefix).append("- ");
        write(item, indent + "  ");
        linePrefix = indent;
      }
    } else {
      yaml.append(value instanceof String text ? SourceEscaper.jsonLiteral(text) : value)
          .append('\n');
    }
  }

  private static boolean isBlock(@Nullable Object value) {
    return (value instanceof Map<?, ?> map && !map.isEmpty())
        || (value instanceof List<?> list && !list.isEmpty());
  }
}
