package dev.l10ngen.core.usage;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import dev.l10ngen.core.usage.code.UsageEvidence;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The keys that nothing in the app could mean. */
public record UnusedKeyFinder(
    List<KeyLookupRecognizer> recognizers, NamingOptions nameOptions, Workspace workspace) {
  private static final Problem UNUSED =
      new Problem(
          Rule.UNUSED_KEY,
          "no code uses \"{0}\"",
          "Delete it in every locale, as \"l10ngen prune\" does. If a server sends the key, ignore it by pattern.");

  /** Nothing is found unless the run has source folders or compiled code. */
  public Report findUnusedKeys(List<StringTable> tables) {
    AppCode code = workspace.code();
    if (!workspace.settings().isEnabled(Rule.UNUSED_KEY)) {
      return Report.EMPTY;
    }
    if (code.compiledCodeInfo() instanceof CompiledCodeInfo.Incomplete unknown) {
      return Report.ofNote(
          "cannot tell which keys of "
              + nameOptions.typeName()
              + " are unused: "
              + unknown.reason()
              + ".");
    }
    boolean compiled = !code.compiledCodeInfo().equals(CompiledCodeInfo.NONE);
    if (!code.hasSources() && !compiled) {
      return Report.EMPTY;
    }
    if (!code.usageIndex().findings().isEmpty()) {
      return Report.ofNote("cannot tell which keys are unused: some of the code cannot be read.");
    }
    Map<String, Set<String>> called = compiled ? findCalledKeys(tables) : Map.of();
    return Report.merge(
        tables.stream()
            .filter(StringTable::usedByCode)
            .map(table -> findInTable(table, called.getOrDefault(table.name(), Set.of())))
            .toList());
  }

  private Report findInTable(StringTable table, Set<String> called) {
    if (KeyUsages.of(recognizers, workspace)
        .fullyLoadedTables()
        .contains(Folders.foldName(table.name()))) {
      return Report.EMPTY;
    }
    KeyUsageMatcher mentions =
        new KeyUsageMatcher(workspace.code().usageIndex().value(), nameOptions.separator());
    List<TableEntry> keys =
        table.base().entries().stream()
            .filter(
                entry ->
                    !entry.key().isBlank()
                        && recognizers.stream().noneMatch(it -> it.isReadBySystem(entry.key())))
            .toList();
    List<TableEntry> unused =
        keys.stream()
            .filter(entry -> !called.contains(entry.key()) && !mentions.isPossiblyUsed(entry))
            .toList();
    // A literal reads no table but the usual one, unless the code names that table somewhere.
    boolean named =
        recognizers.isEmpty()
            || recognizers.stream()
                .anyMatch(it -> it.defaultTableName().equalsIgnoreCase(table.name()))
            || mentions.isUsedAsString(table.name());
    Set<String> unseen = unused.stream().map(TableEntry::key).collect(Collectors.toSet());
    UsageEvidence evidence =
        UsageEvidence.of(
            keys.stream()
                .filter(it -> !unseen.contains(it.key()))
                .filter(it -> named || called.contains(it.key()) || mentions.isUsedAsIdentifier(it))
                .map(TableEntry::key)
                .toList(),
            keys.size());
    // A compiler knows for sure; a search of text may have missed how the app spells its keys.
    if (!unused.isEmpty() && evidence.isInsufficient() && workspace.code().hasSources()) {
      Path file = table.base().files().get(0);
      return Report.ofNote(
          "cannot tell which keys of "
              + NotePaths.shortPath(file)
              + " are unused: "
              + evidence.describe()
              + ". It may get them at run time, or lie outside the sources.");
    }
    return Report.of(
        unused.stream()
            .map(entry -> UNUSED.at(entry.position(), entry.key()).withKey(entry.key()))
            .toList());
  }

  /** By table, the keys whose Java accessors the compiled code calls. */
  private Map<String, Set<String>> findCalledKeys(List<StringTable> tables) {
    Map<String, Set<String>> called = new HashMap<>();
    // What is wrong with a name is for the stage that writes it to say.
    for (NamedGroup<Accessor> table :
        AccessorNamer.assignNames(
                tables, IndexedKey.allOf(tables), nameOptions, TargetLanguage.JAVA)
            .value()) {
      table
          .valuesByPath(
              tables.size() > 1
                  ? nameOptions.typeName() + "." + table.name()
                  : nameOptions.typeName())
          .forEach(
              (path, accessor) -> {
                if (workspace.code().referenceIndex().contains(path)) {
                  called
                      .computeIfAbsent(table.sourceName(), unused -> new HashSet<>())
                      .add(accessor.key().name());
                }
              });
    }
    return called;
  }
}
