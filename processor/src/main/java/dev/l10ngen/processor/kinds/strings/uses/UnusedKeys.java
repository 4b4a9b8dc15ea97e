package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.report.Notes;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
import dev.l10ngen.processor.usage.Compiled;
import dev.l10ngen.processor.usage.Evidence;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The keys that nothing in the app could mean. */
public record UnusedKeys(List<Lookups> platforms, NameOptions names, Workspace workspace) {
  private static final Problem UNUSED =
      new Problem(
          Rule.UNUSED_KEY,
          "no code uses \"{0}\"",
          "Delete it in every locale, as \"l10ngen prune\" does. If a server sends the key, ignore it by pattern.");

  /** Nothing is found unless the run has source folders or compiled code. */
  public Report in(List<Table> tables) {
    AppCode code = workspace.code();
    if (!workspace.settings().reports(Rule.UNUSED_KEY)) {
      return Report.EMPTY;
    }
    if (code.compiled() instanceof Compiled.CannotTell unknown) {
      return Report.note(
          "cannot tell which keys of "
              + names.typeName()
              + " are unused: "
              + unknown.reason()
              + ".");
    }
    boolean compiled = !code.compiled().equals(Compiled.NOTHING);
    if (!code.hasSources() && !compiled) {
      return Report.EMPTY;
    }
    if (!code.mentions().findings().isEmpty()) {
      return Report.note("cannot tell which keys are unused: some of the code cannot be read.");
    }
    Map<String, Set<String>> called = compiled ? called(tables) : Map.of();
    return Report.sum(
        tables.stream()
            .filter(Table::forCode)
            .map(table -> in(table, called.getOrDefault(table.name(), Set.of())))
            .toList());
  }

  private Report in(Table table, Set<String> called) {
    if (KeyUses.of(platforms, workspace).loadedWhole().contains(Folders.fold(table.name()))) {
      return Report.EMPTY;
    }
    KeyMentions mentions = new KeyMentions(workspace.code().mentions().value(), names.separator());
    List<Entry> keys =
        table.base().entries().stream()
            .filter(
                entry ->
                    !entry.key().isBlank()
                        && platforms.stream().noneMatch(it -> it.isReadBySystem(entry.key())))
            .toList();
    List<Entry> unused =
        keys.stream()
            .filter(entry -> !called.contains(entry.key()) && !mentions.inAnyWay(entry))
            .toList();
    // A literal reads no table but the usual one, unless the code names that table somewhere.
    boolean named =
        platforms.isEmpty()
            || platforms.stream().anyMatch(it -> it.usualTable().equalsIgnoreCase(table.name()))
            || mentions.asText(table.name());
    Set<String> unseen = unused.stream().map(Entry::key).collect(Collectors.toSet());
    Evidence evidence =
        Evidence.of(
            keys.stream()
                .filter(it -> !unseen.contains(it.key()))
                .filter(it -> named || called.contains(it.key()) || mentions.asName(it))
                .map(Entry::key)
                .toList(),
            keys.size());
    // A compiler knows for sure; a search of text may have missed how the app spells its keys.
    if (!unused.isEmpty() && evidence.isTooThin() && workspace.code().hasSources()) {
      Path file = table.base().files().get(0);
      return Report.note(
          "cannot tell which keys of "
              + Notes.shortPath(file)
              + " are unused: "
              + evidence.inWords()
              + ". It may get them at run time, or lie outside the sources.");
    }
    return Report.of(
        unused.stream()
            .map(entry -> UNUSED.at(entry.position(), entry.key()).about(entry.key()))
            .toList());
  }

  /** By table, the keys whose Java accessors the compiled code calls. */
  private Map<String, Set<String>> called(List<Table> tables) {
    Map<String, Set<String>> called = new HashMap<>();
    // What is wrong with a name is for the stage that writes it to say.
    for (Group<Accessor> table :
        AccessorNames.of(tables, Key.of(tables), names, Language.JAVA).value()) {
      table
          .byPath(tables.size() > 1 ? names.typeName() + "." + table.name() : names.typeName())
          .forEach(
              (path, accessor) -> {
                if (workspace.code().references().has(path)) {
                  called
                      .computeIfAbsent(table.source(), unused -> new HashSet<>())
                      .add(accessor.key().name());
                }
              });
    }
    return called;
  }
}
