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

/**
 * Maps each table and key to the name by which Swift and Objective-C call its generated accessor.
 */
public final class MigrationTargets {
  /** The table that a lookup reads if it does not specify one. */
  public static final String DEFAULT_TABLE = "Localizable";

  /**
   * The kinds of generated API that Objective-C can call: the classes of {@code objc-h}, or the
   * Swift class of {@code flat-swift5-objc}.
   */
  public enum ObjcApiStyle {
    OBJC_CLASSES,
    SWIFT_CLASS
  }

  /**
   * The accessor of one key.
   *
   * @param swiftPath the qualified name in Swift, such as {@code L10n.Apples.count}
   * @param objcMessage the receiver and the start of the selector in Objective-C, such as {@code
   *     Localizable applesCountWithValue}
   */
  record AccessorReference(IndexedKey key, String swiftPath, Supplier<String> objcMessage) {}

  private final Map<List<String>, AccessorReference> byTableAndKey = new HashMap<>();

  private MigrationTargets() {}

  public static Outcome<MigrationTargets> of(
      List<StringTable> tables,
      NamingOptions namingOptions,
      String enumName,
      ObjcApiStyle objcStyle) {
    MigrationTargets targets = new MigrationTargets();
    Outcome<List<NamedGroup<Accessor>>> groups =
        AccessorNamer.assignNames(
            tables, IndexedKey.allOf(tables), namingOptions, TargetLanguage.SWIFT);
    for (int i = 0; i < tables.size(); i++) {
      NamedGroup<Accessor> group = groups.value().get(i);
      ObjcAccessorNames objcNames = new ObjcAccessorNames(tables.get(i), group, namingOptions);
      boolean isSingleTable = tables.size() == 1;
      Function<IndexedKey, String> objcMessage =
          key ->
              objcStyle == ObjcApiStyle.OBJC_CLASSES
                  ? objcNames.className() + " " + objcNames.selector(key)
                  : enumName
                      + (isSingleTable ? "" : objcNames.className())
                      + " "
                      + objcNames.memberName(key);
      targets.addGroup(
          group, isSingleTable ? enumName : enumName + "." + group.name(), objcMessage);
    }
    return new Outcome<>(targets, groups.findings());
  }

  private void addGroup(
      NamedGroup<Accessor> group, String path, Function<IndexedKey, String> objcMessage) {
    for (NamedGroup.Member<Accessor> member : group.members()) {
      IndexedKey key = member.value().key();
      byTableAndKey.put(
          List.of(key.tableName(), key.name()),
          new AccessorReference(key, path + "." + member.name(), () -> objcMessage.apply(key)));
    }
    group
        .subgroups()
        .forEach(subgroup -> addGroup(subgroup, path + "." + subgroup.name(), objcMessage));
  }

  Optional<AccessorReference> find(String table, String key) {
    return Optional.ofNullable(byTableAndKey.get(List.of(table, key)));
  }
}
