package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.naming.IdentifierCase;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the key of each enum constant in one table. {@code IN_PROGRESS} matches {@code
 * in_progress}, {@code in-progress} and {@code inProgress} after the prefix.
 */
final class EnumKeyMatcher {
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]+");

  private final String prefix;
  private final String separator;
  private final Map<String, List<IndexedKey>> keysByLetters = new LinkedHashMap<>();

  EnumKeyMatcher(String prefix, String separator, List<IndexedKey> keys) {
    this.prefix = prefix;
    this.separator = separator;
    for (IndexedKey key : keys) {
      if (!suffixOf(key).isEmpty()) {
        keysByLetters
            .computeIfAbsent(lettersOf(suffixOf(key)), unused -> new ArrayList<>())
            .add(key);
      }
    }
  }

  /** Returns the keys that start with the prefix and a separator. */
  List<IndexedKey> prefixedKeys() {
    return keysByLetters.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Returns the keys that match a constant equally well. Of the constants {@code A_B} and {@code
   * AB}, each gets only the key that is divided as it is.
   */
  List<IndexedKey> keysOf(String constant, List<String> allConstants) {
    List<IndexedKey> similar = keysByLetters.getOrDefault(lettersOf(constant), List.of());
    for (UnaryOperator<String> spelling :
        List.<UnaryOperator<String>>of(it -> it, EnumKeyMatcher::wordsOf)) {
      List<IndexedKey> same =
          similar.stream()
              .filter(it -> spelling.apply(suffixOf(it)).equals(spelling.apply(constant)))
              .toList();
      if (!same.isEmpty()) {
        return same;
      }
    }
    return similar.stream()
        .filter(
            key ->
                allConstants.stream().noneMatch(it -> wordsOf(it).equals(wordsOf(suffixOf(key)))))
        .toList();
  }

  /**
   * Returns whether a key is a further text of a constant, as {@code status.paid.description} is.
   */
  boolean extendsConstant(IndexedKey key, Set<String> lettersOfConstants) {
    String suffix = suffixOf(key);
    return SEPARATORS
        .matcher(suffix)
        .results()
        .filter(
            it ->
                it.group()
                    .equals(
                        key.name()
                            .substring(prefix.length(), key.name().length() - suffix.length())))
        .anyMatch(it -> lettersOfConstants.contains(lettersOf(suffix.substring(0, it.start()))));
  }

  /** Returns the key that a constant should have, spelled like the keys of the other constants. */
  String suggestKey(String constant, List<IndexedKey> siblings) {
    if (siblings.isEmpty()) {
      return prefix
          + (prefix.contains("_") && !prefix.contains(separator) ? "_" : separator)
          + constant.toLowerCase(Locale.ROOT);
    }
    List<String> suffixes = siblings.stream().map(this::suffixOf).toList();
    String first = siblings.get(0).name();
    String start = first.substring(0, first.length() - suffixes.get(0).length());
    if (suffixes.stream().allMatch(it -> it.equals(it.toUpperCase(Locale.ROOT)))) {
      return start + constant;
    }
    if (suffixes.stream().anyMatch(it -> !it.equals(it.toLowerCase(Locale.ROOT)))) {
      return start + IdentifierCase.toMemberName(constant);
    }
    String wordSeparator =
        suffixes.stream()
            .flatMap(it -> SEPARATORS.matcher(it).results())
            .map(MatchResult::group)
            .findFirst()
            .orElse("_");
    return start + wordsOf(constant).replace(" ", wordSeparator);
  }

  /**
   * Returns what follows the prefix and its separator, or "" if the key does not start with them.
   */
  private String suffixOf(IndexedKey key) {
    String name = key.name();
    if (!name.startsWith(prefix)) {
      return "";
    }
    return Stream.of(separator, ".", "_", "-")
        .filter(it -> name.startsWith(it, prefix.length()))
        .findFirst()
        .map(it -> name.substring(prefix.length() + it.length()))
        .orElse("");
  }

  static String lettersOf(String name) {
    return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
  }

  private static String wordsOf(String name) {
    return SEPARATORS.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
  }
}
