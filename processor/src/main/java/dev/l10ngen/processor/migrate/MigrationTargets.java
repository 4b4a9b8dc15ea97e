package dev.l10ngen.processor.migrate;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.kinds.strings.context.ObjcAccessorNames;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** How Swift and Objective-C call the accessor of each key. */
public final class MigrationTargets {
  /** The table that a call reads when it names none. */
  public static final String DEFAULT_TABLE = "Localizable";

  /** The templates that Objective-C can call. */
  public enum ObjcApiStyle {
    OBJC_CLASSES,
    SWIFT_CLASS
  }

  /**
   * One key.
   *
   * @param swiftPath the accessor's path
   * @param objcMessage its receiver and the start of its selector
   */
  record AccessorReference(IndexedKey key, String swiftPath, Supplier<String> objcMessage) {}

  private final Map<List<String>, AccessorReference> byTableAndKey = new HashMap<>();

  private MigrationTargets() {}

  public static Outcome<MigrationTargets> of(
      List<StringTable> tables, NamingOptions names, String enumName, ObjcApiStyle objc) {
    MigrationTargets targets = new MigrationTargets();
    Outcome<List<NamedGroup<Accessor>>> groups =
        AccessorNamer.assignNames(tables, IndexedKey.allOf(tables), names, TargetLanguage.SWIFT);
    for (int i = 0; i < tables.size(); i++) {
      NamedGroup<Accessor> group = groups.value().get(i);
      ObjcAccessorNames own = new ObjcAccessorNames(tables.get(i), group, names);
      boolean alone = tables.size() == 1;
      Function<IndexedKey, String> message =
          key ->
              objc == ObjcApiStyle.OBJC_CLASSES
                  ? own.className() + " " + own.selector(key)
                  : enumName + (alone ? "" : own.className()) + " " + own.memberName(key);
      targets.addGroup(group, alone ? enumName : enumName + "." + group.name(), message);
    }
    return new Outcome<>(targets, groups.findings());
  }

  private void addGroup(
      NamedGroup<Accessor> group, String path, Function<IndexedKey, String> message) {
    for (NamedGroup.Member<Accessor> member : group.members()) {
      IndexedKey key = member.value().key();
      byTableAndKey.put(
          List.of(key.tableName(), key.name()),
          new AccessorReference(key, path + "." + member.name(), () -> message.apply(key)));
    }
    group.subgroups().forEach(inner -> addGroup(inner, path + "." + inner.name(), message));
  }

  Optional<AccessorReference> find(String table, String key) {
    return Optional.ofNullable(byTableAndKey.get(List.of(table, key)));
  }
}
