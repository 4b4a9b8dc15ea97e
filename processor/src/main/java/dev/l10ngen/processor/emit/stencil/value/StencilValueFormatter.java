package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.RenderLimits;
import dev.l10ngen.processor.emit.template.SpecialValue;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Converts values to strings as Stencil prints them, such as {@code ["a", 1]} for a list. */
public final class StencilValueFormatter {
  private StencilValueFormatter() {}

  /** Returns the text that a template prints for the value. */
  public static String format(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof List<?> items) {
      return joinInBrackets(items.stream().map(StencilValueFormatter::formatQuoted).iterator(), "");
    }
    if (value instanceof Map<?, ?> fields) {
      return joinInBrackets(
          MemberResolver.sortedKeys(fields).stream()
              .map(
                  name ->
                      formatQuoted(name)
                          + ": "
                          + formatQuoted(ContextValues.resolveLazy(fields.get(name))))
              .iterator(),
          ":");
    }
    return value instanceof SpecialValue special
        ? formatSpecialValue(special)
        : formatScalar(value);
  }

  /**
   * Formats the value like {@link #format}, but quotes and escapes a string, and returns "nil" for
   * a missing value.
   */
  static String formatQuoted(@Nullable Object value) {
    if (!(value instanceof String || value instanceof SwiftCharacter)) {
      return value == null ? "nil" : format(value);
    }
    StringBuilder quoted = new StringBuilder("\"");
    String text = format(value);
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

  private static String joinInBrackets(Iterator<String> items, String ifEmpty) {
    StringBuilder text = new StringBuilder(items.hasNext() ? items.next() : ifEmpty);
    while (items.hasNext()) {
      RenderLimits.checkLength(text.append(", ").append(items.next()).length());
    }
    return "[" + text + "]";
  }

  private static String formatScalar(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return FloatingPointFormatter.formatLikeSwift((Number) value);
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    if (value instanceof Instant date) {
      return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss Z", Locale.ROOT)
          .format(date.atOffset(ZoneOffset.UTC));
    }
    return value instanceof SwiftCharacter character ? character.text() : "";
  }

  private static String formatSpecialValue(SpecialValue special) {
    if (special instanceof SpecialValue.NsNumber nsNumber) {
      Object value = nsNumber.value();
      if (value instanceof Boolean flag) {
        return flag ? "1" : "0";
      }
      return value instanceof Double number
          ? FloatingPointFormatter.formatLikeFoundation(number)
          : value.toString();
    }
    return special instanceof SpecialValue.Bytes bytes
        ? Base64.getDecoder().decode(bytes.base64()).length + " bytes"
        : "<null>";
  }
}
