package dev.l10ngen.processor.kinds.strings.rewrite;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.context.ObjcNames;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** How Swift and Objective-C call the accessor of each key. */
public final class Targets {
  /** The table that a call reads when it names none. */
  public static final String USUAL_TABLE = "Localizable";

  /** The templates that Objective-C can call. */
  public enum Objc {
    CLASSES,
    SWIFT_CLASS
  }

  /**
   * One key.
   *
   * @param swift the accessor's path
   * @param objc its receiver and the start of its selector
   */
  record Target(Key key, String swift, Supplier<String> objc) {}

  private final Map<List<String>, Target> byTableAndKey = new HashMap<>();

  private Targets() {}

  public static Outcome<Targets> of(
      List<Table> tables, NameOptions names, String enumName, Objc objc) {
    Targets targets = new Targets();
    Outcome<List<Group<Accessor>>> groups =
        AccessorNames.of(tables, Key.of(tables), names, Language.SWIFT);
    for (int i = 0; i < tables.size(); i++) {
      Group<Accessor> group = groups.value().get(i);
      ObjcNames own = new ObjcNames(tables.get(i), group, names);
      boolean alone = tables.size() == 1;
      Function<Key, String> message =
          key ->
              objc == Objc.CLASSES
                  ? own.className() + " " + own.selector(key)
                  : enumName + (alone ? "" : own.className()) + " " + own.member(key);
      targets.add(group, alone ? enumName : enumName + "." + group.name(), message);
    }
    return new Outcome<>(targets, groups.findings());
  }

  private void add(Group<Accessor> group, String path, Function<Key, String> message) {
    for (Group.Member<Accessor> member : group.members()) {
      Key key = member.value().key();
      byTableAndKey.put(
          List.of(key.table(), key.name()),
          new Target(key, path + "." + member.name(), () -> message.apply(key)));
    }
    group.groups().forEach(inner -> add(inner, path + "." + inner.name(), message));
  }

  Optional<Target> of(String table, String key) {
    return Optional.ofNullable(byTableAndKey.get(List.of(table, key)));
  }
}
