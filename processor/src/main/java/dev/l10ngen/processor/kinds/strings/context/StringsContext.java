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
import dev.l10ngen.core.naming.SwiftGenIdentifiers;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.processor.emit.template.ContextMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Builds the context that Handlebars templates get for localized texts: SwiftGen's fields, plus
 * L10nGen's own. Every field is always present, because Handlebars looks up a missing one in the
 * enclosing context.
 */
public final class StringsContext {
  // A group with one of these names shadows the Swift type in the surrounding code.
  private static final Set<String> SWIFT_TYPES =
      Set.of(
          "String",
          "Int",
          "Float",
          "Double",
          "Bool",
          "Character",
          "CChar",
          "UnsafePointer",
          "UnsafeRawPointer");

  private final NamingOptions namingOptions;
  private final SwiftCodeStyle style;
  private final Consumer<Finding> reporter;

  private StringsContext(
      NamingOptions namingOptions, SwiftCodeStyle style, Consumer<Finding> reporter) {
    this.namingOptions = namingOptions;
    this.style = style;
    this.reporter = reporter;
  }

  /**
   * Returns the root context. Flat names are computed when a template first reads one, so {@code
   * reporter} can be called after this method returns.
   *
   * @param asRead the tables including their invalid texts
   */
  public static Map<String, Object> of(
      List<StringTable> tables,
      List<StringTable> asRead,
      List<IndexedKey> keys,
      NamingOptions namingOptions,
      Map<String, Object> parameters,
      Consumer<Finding> reporter) {
    Outcome<List<NamedGroup<Accessor>>> named =
        AccessorNamer.assignNames(tables, keys, namingOptions, TargetLanguage.SWIFT);
    named.findings().forEach(reporter);
    List<NamedGroup<Accessor>> groups = named.value();
    boolean shadowsSwiftTypes =
        groups.stream()
            .anyMatch(
                table ->
                    SWIFT_TYPES.contains(IdentifierCase.toTypeName(table.sourceName()))
                        || table
                            .selfAndDescendants()
                            .anyMatch(it -> SWIFT_TYPES.contains(it.name())));
    StringsContext context =
        new StringsContext(
            namingOptions, SwiftCodeStyle.of(parameters, shadowsSwiftTypes), reporter);
    List<Map<String, Object>> tableContexts = new ArrayList<>();
    Set<String> locales = new TreeSet<>();
    for (StringTable table : tables) {
      tableContexts.add(context.describeTable(table, groups.get(tableContexts.size())));
      locales.add(table.base().locale().toLanguageTag());
      table.translations().forEach(it -> locales.add(it.locale().toLanguageTag()));
    }
    Locale base = tables.isEmpty() ? Locale.ENGLISH : tables.get(0).base().locale();
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("tables", tableContexts);
    root.put("severalTables", tables.size() > 1);
    root.put("baseLocale", base.toLanguageTag());
    root.put("locales", List.copyOf(locales));
    root.put("swiftStringType", context.style.modulePrefix() + "String");
    SupportCodeContext support = new SupportCodeContext(asRead, keys, context.style);
    Map<String, Optional<Object>> resolvedFields = new HashMap<>();
    return new ContextMap(
        root,
        name ->
            resolvedFields
                .computeIfAbsent(name, it -> Optional.ofNullable(support.resolveField(it)))
                .orElse(null));
  }

  private Map<String, Object> describeTable(StringTable table, NamedGroup<Accessor> group) {
    FlatAccessorNames flatNames = new FlatAccessorNames(table, group, namingOptions, reporter);
    AccessorContext accessorContext =
        new AccessorContext(table, flatNames, namingOptions.naming(), style);
    String type =
        namingOptions.naming() == TextOptions.Naming.SWIFTGEN
            ? SwiftGenIdentifiers.toTypeName(table.name())
            : IdentifierCase.toTypeName(table.name());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", table.name());
    fields.put("identifier", avoidShadowingSwiftModule(TargetLanguage.SWIFT.escapeTypeName(type)));
    fields.put("objcClass", FlatAccessorNames.objcClassName(table.name()));
    fields.put("hasStrings", !table.base().entriesByKey().isEmpty());
    fields.put("levels", describeLevel(group, accessorContext));
    return fields;
  }

  private Map<String, Object> describeLevel(
      NamedGroup<Accessor> group, AccessorContext accessorContext) {
    List<NamedGroup<Accessor>> groups = new ArrayList<>(group.subgroups());
    groups.sort((a, b) -> a.sourceName().compareToIgnoreCase(b.sourceName()));
    List<NamedGroup.Member<Accessor>> members = new ArrayList<>(group.members());
    members.sort((a, b) -> a.value().key().name().compareToIgnoreCase(b.value().key().name()));
    List<Map<String, Object>> children = new ArrayList<>();
    groups.forEach(it -> children.add(describeLevel(it, accessorContext)));
    List<Map<String, Object>> strings = new ArrayList<>();
    members.forEach(it -> strings.add(accessorContext.describe(it)));
    Map<String, Object> level = new LinkedHashMap<>();
    level.put("name", group.sourceName());
    level.put("identifier", avoidShadowingSwiftModule(group.name()));
    level.put("strings", strings);
    level.put("children", children);
    return level;
  }

  private String avoidShadowingSwiftModule(String type) {
    return !style.modulePrefix().isEmpty() && type.equals("Swift") ? "Swift_" : type;
  }
}
