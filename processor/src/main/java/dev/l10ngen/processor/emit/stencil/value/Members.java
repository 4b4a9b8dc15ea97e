package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.Datum;
import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.SwiftOrder;
import dev.l10ngen.processor.emit.template.Values;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What follows a dot. Nothing but these is reached, so a template calls no Java. */
public final class Members {
  private static final long SECONDS_UNTIL_2001 = 978_307_200;

  private Members() {}

  public static @Nullable Object of(@Nullable Object owner, String name) {
    if (owner instanceof Map<?, ?> fields) {
      return name.equals("count") ? count(fields) : Values.supplied(fields.get(name));
    }
    if (owner instanceof List<?> items) {
      return item(items, name);
    }
    if (owner instanceof String text) {
      return item(letters(text), name);
    }
    return owner instanceof Instant date ? seconds(date, name) : null;
  }

  /** The names of a dictionary, in the order of a loop. */
  public static List<String> names(Map<?, ?> fields) {
    List<String> names = new ArrayList<>();
    fields.keySet().forEach(name -> names.add(name.toString()));
    names.sort(SwiftOrder::compare);
    return names;
  }

  /** What a reader takes for one character each, as Swift counts them. */
  public static List<Letter> letters(String text) {
    return Graphemes.ONE.matcher(text).results().map(it -> new Letter(it.group())).toList();
  }

  /** Older contexts had fields of this name, before it came to mean a dictionary's size. */
  private static Object count(Map<?, ?> fields) {
    Object own = fields instanceof Fields older ? older.unlisted("count") : null;
    return own == null ? fields.size() : own;
  }

  private static @Nullable Object item(List<?> items, String name) {
    if (name.equals("count")) {
      return items.size();
    }
    long index =
        switch (name) {
          case "first" -> 0;
          case "last" -> items.size() - 1;
          default -> name.matches("\\+?\\d{1,18}") ? Long.parseLong(name) : -1;
        };
    return index >= 0 && index < items.size() ? items.get((int) index) : null;
  }

  private static @Nullable Object seconds(Instant date, String name) {
    double seconds = date.getEpochSecond() + date.getNano() / 1e9;
    return switch (name) {
      case "timeIntervalSince1970" -> new Datum.Bridged(seconds);
      case "timeIntervalSinceReferenceDate" -> new Datum.Bridged(seconds - SECONDS_UNTIL_2001);
      default -> null;
    };
  }

  /** Few templates need its tables loaded. */
  private static final class Graphemes {
    static final Pattern ONE = Pattern.compile("\\X");
  }
}
