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
 * The template context: SwiftGen's fields, with ours beside them. Every field is always there,
 * since Handlebars looks for an absent one in the level above.
 */
public final class StringsContext {
  // A group with one of these names hides the type from the code around it.
  private static final Set<String> SWIFT_TYPES =
      Set.of("String", "Int", "Float", "CChar", "UnsafePointer", "UnsafeRawPointer");

  private final NamingOptions namingOptions;
  private final SwiftCodeStyle style;
  private final Consumer<Finding> reporter;

  private StringsContext(NamingOptions names, SwiftCodeStyle style, Consumer<Finding> reporter) {
    this.namingOptions = names;
    this.style = style;
    this.reporter = reporter;
  }

  /**
   * Flat names are made when a template first reads one, so {@code reporter} can be called later.
   *
   * @param asRead the tables with the texts that are not fit to ship
   */
  public static Map<String, Object> of(
      List<StringTable> tables,
      List<StringTable> asRead,
      List<IndexedKey> keys,
      NamingOptions names,
      Map<String, Object> parameters,
      Consumer<Finding> reporter) {
    Outcome<List<NamedGroup<Accessor>>> named =
        AccessorNamer.assignNames(tables, keys, names, TargetLanguage.SWIFT);
    named.findings().forEach(reporter);
    List<NamedGroup<Accessor>> groups = named.value();
    boolean hidden =
        groups.stream()
            .anyMatch(
                table ->
                    SWIFT_TYPES.contains(IdentifierCase.toTypeName(table.sourceName()))
                        || table
                            .selfAndDescendants()
                            .anyMatch(it -> SWIFT_TYPES.contains(it.name())));
    StringsContext context =
        new StringsContext(names, SwiftCodeStyle.of(parameters, hidden), reporter);
    List<Map<String, Object>> described = new ArrayList<>();
    Set<String> locales = new TreeSet<>();
    for (StringTable table : tables) {
      described.add(context.describeTable(table, groups.get(described.size())));
      locales.add(table.base().locale().toLanguageTag());
      table.translations().forEach(it -> locales.add(it.locale().toLanguageTag()));
    }
    Locale base = tables.isEmpty() ? Locale.ENGLISH : tables.get(0).base().locale();
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("tables", described);
    root.put("severalTables", tables.size() > 1);
    root.put("baseLocale", base.toLanguageTag());
    root.put("locales", List.copyOf(locales));
    root.put("swiftStringType", context.style.modulePrefix() + "String");
    SupportCodeContext support = new SupportCodeContext(asRead, keys, context.style);
    Map<String, Optional<Object>> made = new HashMap<>();
    return new ContextMap(
        root,
        name ->
            made.computeIfAbsent(name, it -> Optional.ofNullable(support.resolveField(it)))
                .orElse(null));
  }

  private Map<String, Object> describeTable(StringTable table, NamedGroup<Accessor> group) {
    FlatAccessorNames flat = new FlatAccessorNames(table, group, namingOptions, reporter);
    AccessorContext strings = new AccessorContext(table, flat, namingOptions.naming(), style);
    String type =
        namingOptions.naming() == TextOptions.Naming.SWIFTGEN
            ? SwiftGenIdentifiers.toTypeName(table.name())
            : IdentifierCase.toTypeName(table.name());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", table.name());
    fields.put("identifier", avoidShadowingSwiftModule(TargetLanguage.SWIFT.escapeTypeName(type)));
    fields.put("objcClass", FlatAccessorNames.objcClassName(table.name()));
    fields.put("hasStrings", !table.base().entriesByKey().isEmpty());
    fields.put("levels", describeLevel(group, strings));
    return fields;
  }

  private Map<String, Object> describeLevel(NamedGroup<Accessor> group, AccessorContext strings) {
    List<NamedGroup<Accessor>> groups = new ArrayList<>(group.subgroups());
    groups.sort((a, b) -> a.sourceName().compareToIgnoreCase(b.sourceName()));
    List<NamedGroup.Member<Accessor>> members = new ArrayList<>(group.members());
    members.sort((a, b) -> a.value().key().name().compareToIgnoreCase(b.value().key().name()));
    List<Map<String, Object>> children = new ArrayList<>();
    groups.forEach(it -> children.add(describeLevel(it, strings)));
    List<Map<String, Object>> own = new ArrayList<>();
    members.forEach(it -> own.add(strings.describe(it)));
    Map<String, Object> level = new LinkedHashMap<>();
    level.put("name", group.sourceName());
    level.put("identifier", avoidShadowingSwiftModule(group.name()));
    level.put("strings", own);
    level.put("children", children);
    return level;
  }

  private String avoidShadowingSwiftModule(String type) {
    return !style.modulePrefix().isEmpty() && type.equals("Swift") ? "Swift_" : type;
  }
}
