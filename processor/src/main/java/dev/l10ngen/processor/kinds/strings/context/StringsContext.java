package dev.l10ngen.processor.kinds.strings.context;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.SwiftGenWords;
import dev.l10ngen.processor.naming.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The template context: SwiftGen's fields, with ours beside them. Every field is always there,
 * since Handlebars looks for an absent one in the level above.
 */
public final class StringsContext {
  // A group with one of these names hides the type from the code around it.
  private static final Set<String> SWIFT_TYPES =
      Set.of("String", "Int", "Float", "CChar", "UnsafePointer", "UnsafeRawPointer");

  private final NameOptions names;
  private final SwiftStyle style;
  private final List<Finding> findings;

  private StringsContext(NameOptions names, SwiftStyle style, List<Finding> findings) {
    this.names = names;
    this.style = style;
    this.findings = findings;
  }

  /**
   * Flat names are made when a template first reads one, so {@code findings} can grow later.
   *
   * @param asRead the tables with the texts that are not fit to ship
   */
  public static Map<String, Object> of(
      List<Table> tables,
      List<Table> asRead,
      List<Key> keys,
      NameOptions names,
      Map<String, Object> parameters,
      List<Finding> findings) {
    List<Group<Accessor>> groups =
        AccessorNames.of(tables, keys, names, Language.SWIFT).collect(findings);
    boolean hidden =
        groups.stream()
            .anyMatch(
                table ->
                    SWIFT_TYPES.contains(Words.typeName(table.source()))
                        || table.descend().anyMatch(it -> SWIFT_TYPES.contains(it.name())));
    StringsContext context = new StringsContext(names, SwiftStyle.of(parameters, hidden), findings);
    List<Map<String, Object>> described = new ArrayList<>();
    Set<String> locales = new TreeSet<>();
    for (Table table : tables) {
      described.add(context.table(table, groups.get(described.size())));
      locales.add(table.base().locale().toLanguageTag());
      table.translations().forEach(it -> locales.add(it.locale().toLanguageTag()));
    }
    Locale base = tables.isEmpty() ? Locale.ENGLISH : tables.get(0).base().locale();
    Map<String, Object> root = new LinkedHashMap<>();
    root.put("tables", described);
    root.put("severalTables", tables.size() > 1);
    root.put("baseLocale", base.toLanguageTag());
    root.put("locales", List.copyOf(locales));
    root.put("swiftStringType", context.style.prefix() + "String");
    SupportContext support = new SupportContext(asRead, keys, context.style);
    Map<String, Optional<Object>> made = new HashMap<>();
    return new Fields(
        root,
        name ->
            made.computeIfAbsent(name, it -> Optional.ofNullable(support.field(it))).orElse(null));
  }

  private Map<String, Object> table(Table table, Group<Accessor> group) {
    FlatNames flat = new FlatNames(table, group, names, findings);
    StringContext strings = new StringContext(table, flat, names.naming(), style);
    String type =
        names.naming() == NameOptions.Naming.SWIFTGEN
            ? SwiftGenWords.typeName(table.name())
            : Words.typeName(table.name());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", table.name());
    fields.put("identifier", unhiding(Language.SWIFT.typeName(type)));
    fields.put("objcClass", FlatNames.objcClass(table.name()));
    fields.put("hasStrings", !table.base().byKey().isEmpty());
    fields.put("levels", level(group, strings));
    return fields;
  }

  private Map<String, Object> level(Group<Accessor> group, StringContext strings) {
    List<Group<Accessor>> groups = new ArrayList<>(group.groups());
    groups.sort((a, b) -> a.source().compareToIgnoreCase(b.source()));
    List<Group.Member<Accessor>> members = new ArrayList<>(group.members());
    members.sort((a, b) -> a.value().key().name().compareToIgnoreCase(b.value().key().name()));
    List<Map<String, Object>> children = new ArrayList<>();
    groups.forEach(it -> children.add(level(it, strings)));
    List<Map<String, Object>> own = new ArrayList<>();
    members.forEach(it -> own.add(strings.of(it)));
    Map<String, Object> level = new LinkedHashMap<>();
    level.put("name", group.source());
    level.put("identifier", unhiding(group.name()));
    level.put("strings", own);
    level.put("children", children);
    return level;
  }

  private String unhiding(String type) {
    return !style.prefix().isEmpty() && type.equals("Swift") ? "Swift_" : type;
  }
}
