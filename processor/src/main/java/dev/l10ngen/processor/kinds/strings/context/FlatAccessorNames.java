package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.SwiftGenNamer;
import dev.l10ngen.core.naming.TargetLanguage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** The names of one table's keys where nothing nests. They are made on first use. */
final class FlatAccessorNames {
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

  private final StringTable table;
  private final NamedGroup<Accessor> nestedAccessors;
  private final NamingOptions options;
  private final Consumer<Finding> reporter;
  private final Map<String, KeyNames> namesByKey = new HashMap<>();

  /** Swift's functions can overload by type, selectors by count, and cases not at all. */
  record KeyNames(String identifier, String enumCase, String objcMember, String selector) {}

  FlatAccessorNames(
      StringTable table,
      NamedGroup<Accessor> nested,
      NamingOptions options,
      Consumer<Finding> reporter) {
    this.table = table;
    this.nestedAccessors = nested;
    this.options = options;
    this.reporter = reporter;
  }

  static String objcClassName(String table) {
    return table.matches("[A-Za-z]\\w*") ? table : IdentifierCase.toTypeName(table);
  }

  KeyNames namesFor(IndexedKey key) {
    if (namesByKey.isEmpty()) {
      assignNames();
    }
    return Objects.requireNonNull(namesByKey.get(key.name()));
  }

  private void assignNames() {
    List<IndexedKey> keys =
        nestedAccessors
            .selfAndDescendants()
            .flatMap(it -> it.members().stream())
            .map(it -> it.value().key())
            .toList();
    Outcome<List<NamedGroup<Accessor>>> named =
        AccessorNamer.assignNames(
            List.of(table), keys, options.withoutNesting(), TargetLanguage.SWIFT);
    named.findings().forEach(reporter);
    List<NamedGroup.Member<Accessor>> members = named.value().get(0).members();
    Map<String, Integer> uses = new HashMap<>();
    for (NamedGroup.Member<Accessor> member : members) {
      uses.merge(member.name(), 1, Integer::sum);
      uses.merge(selectorWithArity(member), 1, Integer::sum);
    }
    for (NamedGroup.Member<Accessor> member : members) {
      String name = member.name();
      String key = member.value().key().name();
      int count = member.value().parameterNames().size();
      String objc =
          uses.getOrDefault(selectorWithArity(member), 0) > 1
              ? SwiftGenNamer.appendHashSuffix(toObjcName(name), key)
              : toObjcName(name);
      String method = OBJC_RESERVED.contains(objc) ? objc + "_" : objc;
      namesByKey.put(
          key,
          new KeyNames(
              name,
              count > 0 && uses.getOrDefault(name, 0) > 1
                  ? SwiftGenNamer.appendHashSuffix(name, key)
                  : name,
              NSOBJECT_MEMBERS.contains(method)
                  ? method + "_"
                  : TargetLanguage.SWIFT.escape(method),
              count == 0 ? method : objc + (count == 1 ? "WithValue" : "WithValues")));
    }
  }

  private static String selectorWithArity(NamedGroup.Member<Accessor> member) {
    return toObjcName(member.name()) + ":" + member.value().parameterNames().size();
  }

  /** Clang takes no emoji in a name. */
  private static String toObjcName(String swiftName) {
    String name = swiftName.replace("`", "");
    return name.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
        ? name
        : IdentifierCase.toMemberName(name);
  }
}
