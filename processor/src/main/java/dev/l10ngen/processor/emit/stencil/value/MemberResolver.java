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

/**
 * Resolves the name after a dot in a Stencil variable, such as {@code count} in {@code
 * items.count}. Only the members defined here exist, so a template cannot call Java code.
 */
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

  /** Returns the keys of a dictionary in the order in which a loop visits them. */
  public static List<String> sortedKeys(Map<?, ?> fields) {
    List<String> names = new ArrayList<>();
    fields.keySet().forEach(name -> names.add(name.toString()));
    names.sort(SwiftStringOrder::compare);
    return names;
  }

  /** Splits the text into grapheme clusters, which are what Swift counts as characters. */
  public static List<SwiftCharacter> splitCharacters(String text) {
    return Graphemes.PATTERN
        .matcher(text)
        .results()
        .map(it -> new SwiftCharacter(it.group()))
        .toList();
  }

  /**
   * Returns the size of the dictionary, unless it has an unlisted field {@code count}, which
   * templates for older SwiftGen versions expect.
   */
  private static Object resolveCount(Map<?, ?> fields) {
    Object countField =
        fields instanceof ContextMap contextMap ? contextMap.getUnlistedField("count") : null;
    return countField == null ? fields.size() : countField;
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

  /** Compiles the pattern on first use, because few templates need its Unicode tables. */
  private static final class Graphemes {
    static final Pattern PATTERN = Pattern.compile("\\X");
  }
}
