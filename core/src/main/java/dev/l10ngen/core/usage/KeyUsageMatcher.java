package dev.l10ngen.core.usage;

import dev.l10ngen.core.accessors.ShortKeyNames;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.usage.code.IdentifierIndex;
import dev.l10ngen.core.usage.code.StringLiteralIndex;
import dev.l10ngen.core.usage.code.UsageIndex;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Decides whether an app's code or data files may refer to a key, as a string or through a
 * generated accessor.
 */
public record KeyUsageMatcher(UsageIndex index, String separator) {
  private static final Pattern PART_SEPARATOR = Pattern.compile("[./]|::");

  /** Returns whether the code contains the key as a string, or can build it from parts. */
  public boolean isUsedAsString(String key) {
    return index.literals().contains(key) || index.canBeBuiltAtRuntime(key, false);
  }

  /**
   * Returns whether the code may use the key, as a string, through a name that some generator
   * derives from it, or through a framework.
   */
  public boolean isPossiblyUsed(TableEntry entry) {
    String key = entry.key();
    if (index.identifiers().contains(key)
        || index.literals().contains(key)
        || isUsedAsIdentifier(entry)) {
      return true;
    }
    List<String> parts = splitKey(key);
    return isDistinctiveMemberUsed(parts.get(parts.size() - 1))
        || index.canBeBuiltAtRuntime(key, false)
        || FrameworkKeys.isFrameworkKey(key, index);
  }

  /** Returns whether the code contains a complete name that some generator derives from the key. */
  boolean isUsedAsIdentifier(TableEntry entry) {
    String key = entry.key();
    IdentifierIndex identifiers = index.identifiers();
    return identifiers.contains(key)
        || identifiers.contains(String.join("", StringLiteralIndex.splitAtPlaceholders(key)))
        || identifiers.containsPath(splitKey(key))
        || identifiers.contains(ShortKeyNames.of(entry))
        || entry.comments().directives().stream()
            .anyMatch(it -> it.verb().equals("name") && identifiers.contains(it.argument()));
  }

  private List<String> splitKey(String key) {
    return key.contains(" ")
        ? List.of(key)
        : List.of(PART_SEPARATOR.split(key.replace(separator, "."), -1));
  }

  /**
   * Returns whether the code contains {@code member} and it has several words, like {@code
   * openFile}. Such a name is unlikely to match by chance, so its enclosing type is not checked.
   */
  private boolean isDistinctiveMemberUsed(String member) {
    return index.identifiers().contains(member)
        && IdentifierCase.toTypeName(member).chars().filter(Character::isUpperCase).count() > 1;
  }
}
