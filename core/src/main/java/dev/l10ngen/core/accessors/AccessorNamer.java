package dev.l10ngen.core.accessors;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.naming.GroupNamer;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.SwiftGenNamer;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.settings.TextOptions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses the nested types, accessor name and parameter names for every key, in one target
 * language. For example, {@code alert.title} becomes {@code Alert.title}.
 */
public final class AccessorNamer {
  private final NamingOptions options;
  private final TargetLanguage language;
  private final List<Finding> findings = new ArrayList<>();

  private AccessorNamer(NamingOptions options, TargetLanguage language) {
    this.options = options;
    this.language = language;
  }

  /**
   * Returns one group for each table, in order. If there is only one table, its group is the
   * outermost type itself.
   */
  public static Outcome<List<NamedGroup<Accessor>>> assignNames(
      List<StringTable> tables,
      List<IndexedKey> keys,
      NamingOptions options,
      TargetLanguage language) {
    AccessorNamer namer = new AccessorNamer(options, language);
    Map<String, List<IndexedKey>> keysByTable =
        keys.stream().collect(Collectors.groupingBy(IndexedKey::tableName));
    List<NamedGroup<Accessor>> groups = new ArrayList<>();
    for (StringTable table : tables) {
      List<String> path = new ArrayList<>(List.of(options.typeName()));
      if (tables.size() > 1) {
        path.add(GroupNamer.nestedTypeName(table.name(), path, language));
      }
      List<NameCandidate<Accessor>> candidates =
          keysByTable.getOrDefault(table.name(), List.of()).stream()
              .map(namer::toCandidate)
              .toList();
      groups.add(namer.buildGroup(path, table.name(), candidates));
    }
    return new Outcome<>(List.copyOf(groups), namer.findings);
  }

  private NamedGroup<Accessor> buildGroup(
      List<String> path, String tableName, List<NameCandidate<Accessor>> candidates) {
    if (language != TargetLanguage.SWIFT) {
      return GroupNamer.assignNames(path, tableName, candidates, language)
          .collectFindingsInto(findings);
    }
    return resolveTypeNameConflicts(
        options.naming() == TextOptions.Naming.SWIFTGEN
            ? new SwiftGenNamer<>(SwiftArgumentTypes::overloadSignatures)
                .assignNames(path.get(path.size() - 1), tableName, candidates)
            : GroupNamer.assignNames(path, tableName, candidates, language)
                .collectFindingsInto(findings));
  }

  /**
   * Appends "_" to each member that has the name of a nested type. Swift has one scope for types
   * and members, and a name such as {@code _404} can be either.
   */
  private static NamedGroup<Accessor> resolveTypeNameConflicts(NamedGroup<Accessor> group) {
    if (group.subgroups().isEmpty()) {
      return group;
    }
    Set<String> typeNames = new HashSet<>();
    List<NamedGroup<Accessor>> groups = new ArrayList<>();
    for (NamedGroup<Accessor> subgroup : group.subgroups()) {
      typeNames.add(subgroup.name());
      groups.add(resolveTypeNameConflicts(subgroup));
    }
    List<NamedGroup.Member<Accessor>> members = new ArrayList<>(group.members());
    members.replaceAll(
        it ->
            typeNames.contains(it.name())
                ? new NamedGroup.Member<>(it.name() + "_", it.sourceName(), it.value())
                : it);
    return new NamedGroup<>(group.name(), group.sourceName(), groups, members);
  }

  private NameCandidate<Accessor> toCandidate(IndexedKey key) {
    String explicitName = "";
    try {
      explicitName = NameDirective.parse(key.entry());
    } catch (InvalidInputException e) {
      findings.add(e.finding());
    }
    List<String> parts = nameParts(key);
    return new NameCandidate<>(
        key.name(),
        parts.subList(0, parts.size() - 1),
        parts.get(parts.size() - 1),
        explicitName,
        key.entry().position(),
        new Accessor(key, chooseParameterNames(key.signature(), language)));
  }

  private List<String> nameParts(IndexedKey key) {
    SourceText keyText = new SourceText(key.name(), key.entry().position());
    if (options.naming() == TextOptions.Naming.L10NGEN
        && SentenceKeys.isSentence(keyText, options.separator())) {
      return List.of(SentenceKeys.leadingWords(keyText));
    }
    List<String> parts = split(key.name(), options.separator());
    if (parts.isEmpty()) {
      return List.of(key.name());
    }
    return options.nested() && parts.size() <= InputLimit.KEY_DEPTH.max()
        ? parts
        : List.of(String.join(".", parts));
  }

  /** Returns the non-empty parts of the key between separators. */
  static List<String> split(String key, String separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < key.length()) {
      int separatorIndex = key.indexOf(separator, start);
      int end = separatorIndex < 0 ? key.length() : separatorIndex;
      if (end > start) {
        parts.add(key.substring(start, end));
      }
      start = end + separator.length();
    }
    return parts;
  }

  /** Returns a distinct, legal identifier for each argument, in the order of their positions. */
  public static List<String> chooseParameterNames(Signature signature, TargetLanguage language) {
    List<String> names = new ArrayList<>();
    for (Signature.Parameter parameter : signature.parameters()) {
      String name = "p" + (names.size() + 1);
      if (parameter.declaration().isPresent()) {
        name = parameter.declaration().get().name();
      } else if (!parameter.name().isEmpty()) {
        name = IdentifierCase.toMemberName(DisplayText.truncate(parameter.name(), 60));
      }
      // The name "locale" is taken in Java, where each accessor has an overload with that
      // parameter.
      while (names.contains(language.escape(name))
          || (language == TargetLanguage.JAVA && name.equals("locale"))) {
        name += "_";
      }
      names.add(language.escape(name));
    }
    return List.copyOf(names);
  }
}
