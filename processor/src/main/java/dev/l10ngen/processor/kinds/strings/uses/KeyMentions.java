package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.kinds.strings.accessors.ShortNames;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.naming.Words;
import dev.l10ngen.processor.usage.Mentions;
import dev.l10ngen.processor.usage.Names;
import dev.l10ngen.processor.usage.Quoted;
import java.util.List;
import java.util.regex.Pattern;

/** Whether anything in an app could mean a key. */
public record KeyMentions(Mentions mentions, String separator) {
  private static final Pattern BETWEEN_PARTS = Pattern.compile("[./]|::");

  /** Whether the code has the key as a text, whole or in pieces. */
  public boolean asText(String key) {
    return mentions.quoted().has(key) || mentions.canMake(key, false);
  }

  /** Whether the code has the key, or a name that some generator makes of it. */
  public boolean inAnyWay(Entry entry) {
    String key = entry.key();
    if (mentions.names().has(key) || mentions.quoted().has(key) || asName(entry)) {
      return true;
    }
    List<String> parts = parts(key);
    return isTelling(parts.get(parts.size() - 1))
        || mentions.canMake(key, false)
        || FrameworkKeys.has(key, mentions);
  }

  /** Whether the code has the whole of a name that some generator makes of the key. */
  boolean asName(Entry entry) {
    String key = entry.key();
    Names names = mentions.names();
    return names.has(key)
        || names.has(String.join("", Quoted.cutAtPlaceholders(key)))
        || names.hasPath(parts(key))
        || names.has(ShortNames.of(entry))
        || entry.comments().directives().stream()
            .anyMatch(it -> it.verb().equals("name") && names.has(it.argument()));
  }

  private List<String> parts(String key) {
    return key.contains(" ")
        ? List.of(key)
        : List.of(BETWEEN_PARTS.split(key.replace(separator, "."), -1));
  }

  /** A member of several words is unlikely to be anything else, whatever type it is under. */
  private boolean isTelling(String member) {
    return mentions.names().has(member)
        && Words.typeName(member).chars().filter(Character::isUpperCase).count() > 1;
  }
}
