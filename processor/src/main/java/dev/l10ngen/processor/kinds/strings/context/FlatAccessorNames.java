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

/**
 * Names the accessors of one table for the templates that do not nest them: flat Swift, Swift enum
 * cases and Objective-C. The names are computed on first use.
 */
final class FlatAccessorNames {
  // These are methods of NSObject with another type or meaning, or macros in C's headers.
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

  /**
   * The names of one key. They can differ because Swift functions are overloaded by parameter type,
   * selectors only by parameter count, and enum cases not at all.
   */
  record KeyNames(String identifier, String enumCase, String objcMember, String selector) {}

  FlatAccessorNames(
      StringTable table,
      NamedGroup<Accessor> nestedAccessors,
      NamingOptions options,
      Consumer<Finding> reporter) {
    this.table = table;
    this.nestedAccessors = nestedAccessors;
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
    Map<String, Integer> nameCounts = new HashMap<>();
    for (NamedGroup.Member<Accessor> member : members) {
      nameCounts.merge(member.name(), 1, Integer::sum);
      nameCounts.merge(selectorWithArity(member), 1, Integer::sum);
    }
    for (NamedGroup.Member<Accessor> member : members) {
      String name = member.name();
      String key = member.value().key().name();
      int parameterCount = member.value().parameterNames().size();
      String objcName =
          nameCounts.getOrDefault(selectorWithArity(member), 0) > 1
              ? SwiftGenNamer.appendHashSuffix(toObjcName(name), key)
              : toObjcName(name);
      String method = OBJC_RESERVED.contains(objcName) ? objcName + "_" : objcName;
      namesByKey.put(
          key,
          new KeyNames(
              name,
              parameterCount > 0 && nameCounts.getOrDefault(name, 0) > 1
                  ? SwiftGenNamer.appendHashSuffix(name, key)
                  : name,
              NSOBJECT_MEMBERS.contains(method)
                  ? method + "_"
                  : TargetLanguage.SWIFT.escape(method),
              parameterCount == 0
                  ? method
                  : objcName + (parameterCount == 1 ? "WithValue" : "WithValues")));
    }
  }

  private static String selectorWithArity(NamedGroup.Member<Accessor> member) {
    return toObjcName(member.name()) + ":" + member.value().parameterNames().size();
  }

  /** Converts a Swift name to one that Clang accepts, which excludes emoji. */
  private static String toObjcName(String swiftName) {
    String name = swiftName.replace("`", "");
    return name.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
        ? name
        : IdentifierCase.toMemberName(name);
  }
}
