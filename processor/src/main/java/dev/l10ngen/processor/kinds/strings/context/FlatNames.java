package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.SwiftGenNamer;
import dev.l10ngen.processor.naming.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The names of one table's keys where nothing nests. They are made on first use. */
final class FlatNames {
  // What NSObject answers with another type or meaning, and what C's headers make a macro of.
  private static final Set<String> OBJC_RESERVED =
      Set.of(
          ("alloc autorelease class dealloc hash init initialize isProxy load new release retain"
                  + " retainCount self superclass version zone bool complex errno false linux nil"
                  + " stderr stdin stdout true unix")
              .split(" "));
  // Objective-C may override these, but Swift may not redeclare them as properties.
  private static final Set<String> NSOBJECT_MEMBERS =
      Set.of("description", "debugDescription", "copy", "mutableCopy", "className");

  private final Table table;
  private final Group<Accessor> nested;
  private final NameOptions options;
  private final List<Finding> findings;
  private final Map<String, Names> byKey = new HashMap<>();

  /** Swift's functions can overload by type, selectors by count, and cases not at all. */
  record Names(String identifier, String enumCase, String objcMember, String selector) {}

  FlatNames(Table table, Group<Accessor> nested, NameOptions options, List<Finding> findings) {
    this.table = table;
    this.nested = nested;
    this.options = options;
    this.findings = findings;
  }

  static String objcClass(String table) {
    return table.matches("[A-Za-z]\\w*") ? table : Words.typeName(table);
  }

  Names of(Key key) {
    if (byKey.isEmpty()) {
      nameAll();
    }
    return Objects.requireNonNull(byKey.get(key.name()));
  }

  private void nameAll() {
    List<Key> keys =
        nested.descend().flatMap(it -> it.members().stream()).map(it -> it.value().key()).toList();
    List<Group.Member<Accessor>> members =
        AccessorNames.of(List.of(table), keys, options.flat(), Language.SWIFT)
            .collect(findings)
            .get(0)
            .members();
    Map<String, Integer> uses = new HashMap<>();
    for (Group.Member<Accessor> member : members) {
      uses.merge(member.name(), 1, Integer::sum);
      uses.merge(selectorShape(member), 1, Integer::sum);
    }
    for (Group.Member<Accessor> member : members) {
      String name = member.name();
      String key = member.value().key().name();
      int count = member.value().parameterNames().size();
      String objc =
          uses.getOrDefault(selectorShape(member), 0) > 1
              ? SwiftGenNamer.suffixed(objcName(name), key)
              : objcName(name);
      String method = OBJC_RESERVED.contains(objc) ? objc + "_" : objc;
      byKey.put(
          key,
          new Names(
              name,
              count > 0 && uses.getOrDefault(name, 0) > 1
                  ? SwiftGenNamer.suffixed(name, key)
                  : name,
              NSOBJECT_MEMBERS.contains(method) ? method + "_" : Language.SWIFT.escape(method),
              count == 0 ? method : objc + (count == 1 ? "WithValue" : "WithValues")));
    }
  }

  private static String selectorShape(Group.Member<Accessor> member) {
    return objcName(member.name()) + ":" + member.value().parameterNames().size();
  }

  /** Clang takes no emoji in a name. */
  private static String objcName(String swiftName) {
    String name = swiftName.replace("`", "");
    return name.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
        ? name
        : Words.memberName(name);
  }
}
