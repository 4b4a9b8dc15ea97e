package dev.l10ngen.processor.emit.stencil.value;

import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.ContextValues;
import dev.l10ngen.processor.emit.template.SpecialValue;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What follows a dot. Nothing but these is reached, so a template calls no Java. */
public final class MemberResolver {
  private static final long REFERENCE_DATE_EPOCH_SECONDS = 978_307_200;

  private MemberResolver() {}

  public static @Nullable Object resolve(@Nullable Object owner, String name) {
    if (owner instanceof Map<?, ?> fields) {
      return name.equals("count")
          ? resolveCount(fields)
          : ContextValues.resolveLazy(fields.get(name));
    }
    if (owner instanceof List<?> items) {
      return resolveListMember(items, name);
    }
    if (owner instanceof String text) {
      return resolveListMember(splitCharacters(text), name);
    }
    return owner instanceof Instant date ? resolveDateMember(date, name) : null;
  }

  /** The names of a dictionary, in the order of a loop. */
  public static List<String> sortedKeys(Map<?, ?> fields) {
    List<String> names = new ArrayList<>();
    fields.keySet().forEach(name -> names.add(name.toString()));
    names.sort(SwiftStringOrder::compare);
    return names;
  }

  /** What a reader takes for one character each, as Swift counts them. */
  public static List<SwiftCharacter> splitCharacters(String text) {
    return Graphemes.PATTERN
        .matcher(text)
        .results()
        .map(it -> new SwiftCharacter(it.group()))
        .toList();
  }

  /** Older contexts had fields of this name, before it came to mean a dictionary's size. */
  private static Object resolveCount(Map<?, ?> fields) {
    Object own = fields instanceof ContextMap older ? older.getUnlistedField("count") : null;
    return own == null ? fields.size() : own;
  }

  private static @Nullable Object resolveListMember(List<?> items, String name) {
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

  private static @Nullable Object resolveDateMember(Instant date, String name) {
    double seconds = date.getEpochSecond() + date.getNano() / 1e9;
    return switch (name) {
      case "timeIntervalSince1970" -> new SpecialValue.NsNumber(seconds);
      case "timeIntervalSinceReferenceDate" ->
          new SpecialValue.NsNumber(seconds - REFERENCE_DATE_EPOCH_SECONDS);
      default -> null;
    };
  }

  /** Few templates need its tables loaded. */
  private static final class Graphemes {
    static final Pattern PATTERN = Pattern.compile("\\X");
  }
}
