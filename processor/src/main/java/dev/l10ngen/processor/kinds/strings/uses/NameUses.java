package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.usage.References;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the keys whose generated names code mentions. */
final class NameUses {
  private final References references;
  private final List<Table> tables;
  private final List<Key> keys;
  private final Set<Integer> used = new HashSet<>();

  private NameUses(References references, List<Table> tables, List<Key> keys) {
    this.references = references;
    this.tables = tables;
    this.keys = keys;
  }

  /**
   * The indexes of the keys. With {@code anyTemplate}, the code may have been written against any
   * bundled template, in another run than this one.
   */
  static Set<Integer> of(
      References references,
      List<Table> tables,
      List<Key> keys,
      NameOptions names,
      boolean anyTemplate) {
    NameUses uses = new NameUses(references, tables, keys);
    uses.find(names, Language.JAVA, anyTemplate);
    for (NameOptions.Naming naming :
        anyTemplate ? List.of(NameOptions.Naming.values()) : List.<NameOptions.Naming>of()) {
      NameOptions nested = new NameOptions(names.typeName(), true, names.separator(), naming);
      uses.find(nested, Language.SWIFT, true);
      uses.find(nested.flat(), Language.SWIFT, true);
    }
    return uses.used;
  }

  private void find(NameOptions names, Language language, boolean anyTemplate) {
    String root = names.typeName();
    // What is wrong with a name is for the stage that writes it to say.
    for (Group<Accessor> table : AccessorNames.of(tables, keys, names, language).value()) {
      visit(table, tables.size() > 1 ? root + "." + table.name() : root);
      if (anyTemplate) {
        // A run for this table alone, the Objective-C classes, and the enum's function.
        Stream.of(root, table.source(), root + table.source(), "tr")
            .forEach(type -> visit(table, type));
      }
    }
  }

  private void visit(Group<Accessor> group, String path) {
    for (Group.Member<Accessor> member : group.members()) {
      if (references.has(path + "." + member.name())) {
        used.add(member.value().key().index());
      }
    }
    group.groups().forEach(inner -> visit(inner, path + "." + inner.name()));
  }
}
