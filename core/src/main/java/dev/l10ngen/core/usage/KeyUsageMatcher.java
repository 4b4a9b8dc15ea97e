package dev.l10ngen.core.usage;

import dev.l10ngen.core.accessors.ShortKeyNames;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.usage.code.IdentifierIndex;
import dev.l10ngen.core.usage.code.StringLiteralIndex;
import dev.l10ngen.core.usage.code.UsageIndex;
import java.util.List;
import java.util.regex.Pattern;

/** Whether anything in an app could mean a key. */
public record KeyUsageMatcher(UsageIndex index, String separator) {
  private static final Pattern PART_SEPARATOR = Pattern.compile("[./]|::");

  /** Whether the code has the key as a text, whole or in pieces. */
  public boolean isUsedAsString(String key) {
    return index.literals().contains(key) || index.canBeBuiltAtRuntime(key, false);
  }

  /** Whether the code has the key, or a name that some generator makes of it. */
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

  /** Whether the code has the whole of a name that some generator makes of the key. */
  boolean isUsedAsIdentifier(TableEntry entry) {
    String key = entry.key();
    IdentifierIndex names = index.identifiers();
    return names.contains(key)
        || names.contains(String.join("", StringLiteralIndex.splitAtPlaceholders(key)))
        || names.containsPath(splitKey(key))
        || names.contains(ShortKeyNames.of(entry))
        || entry.comments().directives().stream()
            .anyMatch(it -> it.verb().equals("name") && names.contains(it.argument()));
  }

  private List<String> splitKey(String key) {
    return key.contains(" ")
        ? List.of(key)
        : List.of(PART_SEPARATOR.split(key.replace(separator, "."), -1));
  }

  /** A member of several words is unlikely to be anything else, whatever type it is under. */
  private boolean isDistinctiveMemberUsed(String member) {
    return index.identifiers().contains(member)
        && IdentifierCase.toTypeName(member).chars().filter(Character::isUpperCase).count() > 1;
  }
}
