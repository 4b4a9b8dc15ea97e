package dev.l10ngen.processor.emit;

import dev.l10ngen.core.io.SourceEscaper;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists and scalars as YAML. Every text is quoted as in JSON, so that "no" stays a
 * text for any reader, and nothing in it can steer a terminal.
 */
public final class YamlWriter {
  private static final Pattern PLAIN_KEY =
      Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[A-Za-z][\\w-]*");

  private final StringBuilder yaml = new StringBuilder();

  private YamlWriter() {}

  public static String toYaml(@Nullable Object value) {
    YamlWriter text = new YamlWriter();
    text.write(value, "");
    return text.yaml.toString();
  }

  /** Starts where the line has got to; later lines start with the margin. */
  private void write(@Nullable Object value, String margin) {
    String lead = "";
    if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      for (Map.Entry<?, ?> field : map.entrySet()) {
        String name = String.valueOf(field.getKey());
        yaml.append(lead)
            .append(PLAIN_KEY.matcher(name).matches() ? name : SourceEscaper.jsonLiteral(name));
        Object inner = field.getValue();
        String innerMargin = inner instanceof List ? margin : margin + "  ";
        yaml.append(isBlock(inner) ? ":\n" + innerMargin : ": ");
        write(inner, innerMargin);
        lead = margin;
      }
    } else if (value instanceof List<?> list && !list.isEmpty()) {
      for (Object item : list) {
        yaml.append(lead).append("- ");
        write(item, margin + "  ");
        lead = margin;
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
