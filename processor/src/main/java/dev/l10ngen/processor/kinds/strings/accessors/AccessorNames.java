package dev.l10ngen.processor.kinds.strings.accessors;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.Namer;
import dev.l10ngen.processor.naming.SwiftGenNamer;
import dev.l10ngen.processor.naming.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Names every key for one language. */
public final class AccessorNames {
  private final NameOptions options;
  private final Language language;
  private final List<Finding> findings = new ArrayList<>();

  private AccessorNames(NameOptions options, Language language) {
    this.options = options;
    this.language = language;
  }

  /** One group for each table, in order. A lone table's group is the outermost type itself. */
  public static Outcome<List<Group<Accessor>>> of(
      List<Table> tables, List<Key> keys, NameOptions options, Language language) {
    AccessorNames names = new AccessorNames(options, language);
    Map<String, List<Key>> byTable = keys.stream().collect(Collectors.groupingBy(Key::table));
    List<Group<Accessor>> groups = new ArrayList<>();
    for (Table table : tables) {
      List<String> path = new ArrayList<>(List.of(options.typeName()));
      if (tables.size() > 1) {
        path.add(Namer.typeName(table.name(), path, language));
      }
      List<Candidate<Accessor>> candidates =
          byTable.getOrDefault(table.name(), List.of()).stream().map(names::candidate).toList();
      groups.add(names.group(path, table.name(), candidates));
    }
    return new Outcome<>(List.copyOf(groups), names.findings);
  }

  private Group<Accessor> group(List<String> path, String table, List<Candidate<Accessor>> all) {
    if (language != Language.SWIFT) {
      return Namer.name(path, table, all, language).collect(findings);
    }
    return apartFromTypes(
        options.naming() == NameOptions.Naming.SWIFTGEN
            ? new SwiftGenNamer<>(SwiftTypes::signatures)
                .name(path.get(path.size() - 1), table, all)
            : Namer.name(path, table, all, language).collect(findings));
  }

  /** Swift has one scope for types and members, and a name such as {@code _404} suits both. */
  private static Group<Accessor> apartFromTypes(Group<Accessor> group) {
    if (group.groups().isEmpty()) {
      return group;
    }
    Set<String> types = new HashSet<>();
    List<Group<Accessor>> groups = new ArrayList<>();
    for (Group<Accessor> inner : group.groups()) {
      types.add(inner.name());
      groups.add(apartFromTypes(inner));
    }
    List<Group.Member<Accessor>> members = new ArrayList<>(group.members());
    members.replaceAll(
        it ->
            types.contains(it.name())
                ? new Group.Member<>(it.name() + "_", it.source(), it.value())
                : it);
    return new Group<>(group.name(), group.source(), groups, members);
  }

  private Candidate<Accessor> candidate(Key key) {
    Directives directives = Directives.none();
    try {
      directives = Directives.of(key);
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
    }
    List<String> parts = parts(key);
    return new Candidate<>(
        key.name(),
        parts.subList(0, parts.size() - 1),
        parts.get(parts.size() - 1),
        directives.name(),
        key.entry().position(),
        new Accessor(key, parameterNames(key, directives)));
  }

  private List<String> parts(Key key) {
    Quote quote = new Quote(key.name(), key.entry().position());
    if (options.naming() == NameOptions.Naming.L10NGEN
        && Sentence.isOne(quote, options.separator())) {
      return List.of(Sentence.words(quote));
    }
    List<String> parts = split(key.name(), options.separator());
    if (parts.isEmpty()) {
      return List.of(key.name());
    }
    return options.nested() && parts.size() <= Limit.KEY_DEPTH.most()
        ? parts
        : List.of(String.join(".", parts));
  }

  /** The parts between separators, but for empty ones. */
  private static List<String> split(String key, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < key.length()) {
      int found = key.indexOf(separator, start);
      int end = found < 0 ? key.length() : found;
      if (end > start) {
        parts.add(key.substring(start, end));
      }
      start = end + separator.length();
    }
    return parts;
  }

  private List<String> parameterNames(Key key, Directives directives) {
    List<String> names = new ArrayList<>();
    for (Signature.Parameter parameter : key.signature().parameters()) {
      int index = names.size();
      String name = "p" + (index + 1);
      if (!directives.parameters().isEmpty()) {
        name = directives.parameters().get(index);
      } else if (!parameter.name().isEmpty()) {
        name = Words.memberName(Visible.shorten(parameter.name(), 60));
      }
      // Each Java accessor has an overload whose first parameter is "locale".
      while (names.contains(language.escape(name))
          || (language == Language.JAVA && name.equals("locale"))) {
        name += "_";
      }
      names.add(language.escape(name));
    }
    return List.copyOf(names);
  }
}
