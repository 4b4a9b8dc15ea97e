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

/** Finds the keys that nothing in the app's code or data files refers to. */
public record UnusedKeyFinder(
    List<KeyLookupRecognizer> recognizers, NamingOptions nameOptions, Workspace workspace) {
  private static final Problem UNUSED =
      new Problem(
          Rule.UNUSED_KEY,
          "no code uses \"{0}\"",
          "Delete it in every locale, as \"l10ngen prune\" does. If a server sends the key, ignore it by pattern.");

  /**
   * Reports the unused keys. The report is empty if the run has neither source folders nor compiled
   * code.
   */
  public Report findUnusedKeys(List<StringTable> tables) {
    AppCode code = workspace.code();
    if (!workspace.settings().isEnabled(Rule.UNUSED_KEY)) {
      return Report.EMPTY;
    }
    if (code.compiledCodeInfo() instanceof CompiledCodeInfo.Incomplete incomplete) {
      return Report.ofNote(
          "cannot tell which keys of "
              + nameOptions.typeName()
              + " are unused: "
              + incomplete.reason()
              + ".");
    }
    boolean hasCompiledCode = !code.compiledCodeInfo().equals(CompiledCodeInfo.NONE);
    if (!code.hasSources() && !hasCompiledCode) {
      return Report.EMPTY;
    }
    if (!code.usageIndex().findings().isEmpty()) {
      return Report.ofNote("cannot tell which keys are unused: some of the code cannot be read.");
    }
    Map<String, Set<String>> calledKeys = hasCompiledCode ? findCalledKeys(tables) : Map.of();
    return Report.merge(
        tables.stream()
            .filter(StringTable::usedByCode)
            .map(table -> findInTable(table, calledKeys.getOrDefault(table.name(), Set.of())))
            .toList());
  }

  private Report findInTable(StringTable table, Set<String> calledKeys) {
    if (KeyUsages.of(recognizers, workspace)
        .fullyLoadedTables()
        .contains(Folders.foldName(table.name()))) {
      return Report.EMPTY;
    }
    KeyUsageMatcher matcher =
        new KeyUsageMatcher(workspace.code().usageIndex().value(), nameOptions.separator());
    List<TableEntry> entries =
        table.base().entries().stream()
            .filter(
                entry ->
                    !entry.key().isBlank()
                        && recognizers.stream().noneMatch(it -> it.isReadBySystem(entry.key())))
            .toList();
    List<TableEntry> unused =
        entries.stream()
            .filter(entry -> !calledKeys.contains(entry.key()) && !matcher.isPossiblyUsed(entry))
            .toList();
    // A string literal can only read the default table, unless the code names this table somewhere.
    boolean isReadableByLiteral =
        recognizers.isEmpty()
            || recognizers.stream()
                .anyMatch(it -> it.defaultTableName().equalsIgnoreCase(table.name()))
            || matcher.isUsedAsString(table.name());
    Set<String> unusedKeys = unused.stream().map(TableEntry::key).collect(Collectors.toSet());
    UsageEvidence evidence =
        UsageEvidence.of(
            entries.stream()
                .filter(it -> !unusedKeys.contains(it.key()))
                .filter(
                    it ->
                        isReadableByLiteral
                            || calledKeys.contains(it.key())
                            || matcher.isUsedAsIdentifier(it))
                .map(TableEntry::key)
                .toList(),
            entries.size());
    // The compiler's references are exact, but a text search can miss how the app spells its keys.
    if (!unused.isEmpty() && evidence.isInsufficient() && workspace.code().hasSources()) {
      Path file = table.base().files().get(0);
      return Report.ofNote(
          "cannot tell which keys of "
              + NotePaths.shortPath(file)
              + " are unused: "
              + evidence.describe()
              + ". The code may compute the keys at run time, or be outside the source folders.");
    }
    return Report.of(
        unused.stream()
            .map(entry -> UNUSED.at(entry.position(), entry.key()).withKey(entry.key()))
            .toList());
  }

  /** Returns the keys whose Java accessors the compiled code calls, by table name. */
  private Map<String, Set<String>> findCalledKeys(List<StringTable> tables) {
    Map<String, Set<String>> calledKeys = new HashMap<>();
    // Findings about the names are dropped here, because the generator reports them.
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
                  calledKeys
                      .computeIfAbsent(table.sourceName(), unused -> new HashSet<>())
                      .add(accessor.key().name());
                }
              });
    }
    return calledKeys;
  }
}
