package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.settings.EnumKeysOption;
import java.util.List;

/**
 * An accessor that takes an enum, and shows the text of its constant.
 *
 * @param signature the arguments that follow the constant, which the texts share
 */
public record EnumAccessor(EnumKeysOption option, Signature signature, List<Constant> constants) {
  /**
   * One constant and its key.
   *
   * @param argumentIndexes for each argument of the key, the index of the shared argument that
   *     supplies it
   */
  public record Constant(String name, IndexedKey key, List<Integer> argumentIndexes) {}

  /** Returns the method's name, which is that of a key that equals the prefix. */
  public String name(NamingOptions naming) {
    List<String> parts = AccessorNamer.split(option.prefix(), naming.separator());
    String words =
        naming.nested() && !parts.isEmpty() ? parts.get(parts.size() - 1) : option.prefix();
    return TargetLanguage.JAVA.escape(IdentifierCase.toMemberName(words));
  }

  /** Returns the group below {@code table} in which a key that equals the prefix would be. */
  public NamedGroup<Accessor> findGroup(NamedGroup<Accessor> table, NamingOptions naming) {
    NamedGroup<Accessor> group = table;
    for (int depth = AccessorNamer.split(option.prefix(), naming.separator()).size();
        depth > 1;
        depth--) {
      group = group.subgroups().stream().filter(this::containsFirstKey).findFirst().orElse(group);
    }
    return group;
  }

  public IndexedKey firstKey() {
    return constants.get(0).key();
  }

  private boolean containsFirstKey(NamedGroup<Accessor> group) {
    return group
        .selfAndDescendants()
        .flatMap(it -> it.members().stream())
        .anyMatch(it -> it.value().key().index() == firstKey().index());
  }
}
