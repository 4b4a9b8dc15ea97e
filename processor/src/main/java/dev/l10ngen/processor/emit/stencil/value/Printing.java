package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.Budget;
import dev.l10ngen.processor.emit.template.Datum;
import dev.l10ngen.processor.emit.template.Values;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value as text. */
public final class Printing {
  private Printing() {}

  /** What a template writes for the value. */
  public static String of(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof List<?> items) {
      return joined(items.stream().map(Printing::inList).iterator(), "");
    }
    if (value instanceof Map<?, ?> fields) {
      return joined(
          Members.names(fields).stream()
              .map(name -> inList(name) + ": " + inList(Values.supplied(fields.get(name))))
              .iterator(),
          ":");
    }
    return value instanceof Datum datum ? datum(datum) : scalar(value);
  }

  /** As {@link #of}, but a text is in quotes. */
  static String inList(@Nullable Object value) {
    if (!(value instanceof String || value instanceof Letter)) {
      return value == null ? "nil" : of(value);
    }
    StringBuilder quoted = new StringBuilder("\"");
    String text = of(value);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\0\t\n\r\"'\\".indexOf(c);
      if (escape >= 0) {
        quoted.append('\\').append("0tnr\"'\\".charAt(escape));
      } else if (c < ' ' || c == 0x7F) {
        quoted.append(String.format(Locale.ROOT, "\\u{%02X}", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  private static String joined(Iterator<String> items, String ifEmpty) {
    StringBuilder text = new StringBuilder(items.hasNext() ? items.next() : ifEmpty);
    while (items.hasNext()) {
      Budget.checkLength(text.append(", ").append(items.next()).length());
    }
    return "[" + text + "]";
  }

  private static String scalar(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return Decimals.swift((Number) value);
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof Instant date) {
      return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss Z", Locale.ROOT)
          .format(date.atOffset(ZoneOffset.UTC));
    }
    return value instanceof Letter letter ? letter.text() : "";
  }

  private static String datum(Datum datum) {
    if (datum instanceof Datum.Bridged bridged) {
      Object value = bridged.value();
      if (value instanceof Boolean flag) {
        return flag ? "1" : "0";
      }
      return value instanceof Double number ? Decimals.foundation(number) : value.toString();
    }
    return datum instanceof Datum.Bytes bytes
        ? Base64.getDecoder().decode(bytes.base64()).length + " bytes"
        : "<null>";
  }
}
