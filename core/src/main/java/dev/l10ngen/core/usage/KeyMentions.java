package dev.l10ngen.core.usage;

import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.accessors.ShortKeyNames;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.usage.code.StringLiteralIndex;
import dev.l10ngen.core.usage.code.UsageIndex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where an app's files name a key, as a string or through a name that some generator derives
 * from it.
 */
record KeyMentions(UsageIndex index, NamingOptions naming) {
  private static final Pattern PART_SEPARATOR = Pattern.compile("[./]|::");
  private static final int MAX_KEY_LENGTH = 200;

  /** What precedes a generated name, as in {@code R.string.title} and {@code Messages.title}. */
  private static final List<String> QUALIFIERS =
      List.of("string", "strings", "plurals", "array", "L10n", "messages", "localized");

  /**
   * Returns the names to search any text for: the key, and the names that generators derive from
   * it.
   */
  static List<String> namesOf(TableEntry entry, String ownerKey) {
    List<String> names = new ArrayList<>(List.of(ownerKey));
    if (ownerKey.contains(" ") || ownerKey.contains("%")) {
      names.add(ShortKeyNames.of(entry));
      names.add(IdentifierCase.toMemberName(ownerKey));
      names.add(IdentifierCase.toMemberName(withoutPlaceholders(ownerKey)));
    }
    entry.comments().accessorName().ifPresent(names::add);
    return names;
  }

  /**
   * Returns how clearly the project names a key.
   *
   * @param key the entry's key, or the key that the entry is a variant of
   */
  Mention find(TableEntry entry, String key, String tableName) {
    if (index.literals().contains(key) || isQualifiedName(key, tableName)) {
      return Mention.CLEAR;
    }
    int wordCount = countWords(key);
    List<String> names = namesOf(entry, key);
    if (names.stream().anyMatch(index.names()::hasFound)) {
      return wordCount > 1 ? Mention.CLEAR : Mention.POSSIBLE;
    }
    if (names.stream().anyMatch(index.identifiers()::contains)
        || Stream.of(key, withoutPlaceholders(key))
            .anyMatch(it -> index.identifiers().containsPath(splitKey(it)))) {
      // Code has many names of two words, such as firstName or user.name, that are not keys.
      return wordCount > 2 ? Mention.CLEAR : Mention.POSSIBLE;
    }
    return hasDistinctiveMember(key) || hasDistinctiveMember(withoutPlaceholders(key))
        ? Mention.POSSIBLE
        : Mention.NONE;
  }

  private boolean isQualifiedName(String key, String tableName) {
    return countWords(key) > 0
        && Stream.concat(Stream.of(naming.typeName(), tableName), QUALIFIERS.stream())
            .anyMatch(qualifier -> index.identifiers().contains(qualifier + key));
  }

  /**
   * Returns whether the code contains the key's last part and that has several words, like {@code
   * openFile}. Such a name rarely matches by chance, so its enclosing type is not checked.
   */
  private boolean hasDistinctiveMember(String key) {
    List<String> parts = splitKey(key);
    String member = parts.get(parts.size() - 1);
    return countWords(member) > 1 && index.identifiers().contains(member);
  }

  /**
   * Returns whether the project or a library could put the key together from names that the project
   * has.
   */
  boolean canBeComputed(String key) {
    if (index.canBeBuiltAtRuntime(key, false)) {
      return true;
    }
    if (key.contains(" ") || key.length() > MAX_KEY_LENGTH) {
      return false;
    }
    List<Integer> separators =
        IntStream.range(1, key.length() - 1)
            .filter(i -> !Character.isLetterOrDigit(key.charAt(i)))
            .boxed()
            .toList();
    return separators.stream()
            .anyMatch(i -> isJoinedFrom(key.substring(0, i), key.substring(i + 1)))
        || hasLiteralAmongParts(key, separators);
  }

  /**
   * Matches "status" + "." + name, and the key that a library derives from an enum, such as {@code
   * Status.OPEN}.
   */
  private boolean isJoinedFrom(String prefix, String rest) {
    boolean isConstant =
        rest.equals(rest.toUpperCase(Locale.ROOT))
            && !prefix.equals(prefix.toUpperCase(Locale.ROOT));
    return (isConstant || index.literals().contains(prefix))
        && (index.identifiers().contains(rest) || index.literals().contains(rest));
  }

  /**
   * Matches the keys that a library derives from an id, as {@code action.openFile.text} and {@code
   * file.open.tooltip} are.
   */
  private boolean hasLiteralAmongParts(String key, List<Integer> separators) {
    for (int first = 0; first <= separators.size(); first++) {
      int start = first == 0 ? 0 : separators.get(first - 1) + 1;
      for (int last = first; last <= separators.size(); last++) {
        String part =
            key.substring(start, last == separators.size() ? key.length() : separators.get(last));
        if (index.literals().contains(part) && countWords(part) > 1) {
          return true;
        }
      }
    }
    return false;
  }

  private List<String> splitKey(String key) {
    return List.of(PART_SEPARATOR.split(key.replace(naming.separator(), "."), -1));
  }

  private static String withoutPlaceholders(String key) {
    return String.join("", StringLiteralIndex.splitAtPlaceholders(key));
  }

  /** Counts the words of a name in any style, so that "open_file" and "openFile" both have two. */
  private static int countWords(String name) {
    int count = 0;
    for (int i = 0; i < name.length(); i++) {
      char previous = i == 0 ? ' ' : name.charAt(i - 1);
      char c = name.charAt(i);
      boolean startsWord =
          !Character.isLetterOrDigit(previous)
              || (Character.isLowerCase(previous) && Character.isUpperCase(c));
      count += Character.isLetterOrDigit(c) && startsWord ? 1 : 0;
    }
    return count;
  }
}
