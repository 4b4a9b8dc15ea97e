package dev.l10ngen.core.usage;

import dev.l10ngen.core.accessors.Accessor;
import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.accessors.NamingOptions;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reports the keys that a project does not use, and lists those of which no use was found. It
 * applies the same evidence to the keys that only a translation has.
 */
public final class UnusedKeyFinder {
  private static final Problem UNUSED =
      new Problem(
          Rule.UNUSED_KEY,
          "no code uses \"{0}\"",
          "Delete it in every locale, as \"l10ngen prune\" does. If a server sends the key, ignore it by pattern.");

  private final List<StringTable> tables;
  private final List<IndexedKey> enumKeys;
  private final List<KeyLookupRecognizer> recognizers;
  private final Function<StringTable, KeyExemptions> exemptions;
  private final NamingOptions naming;
  private final Workspace workspace;
  private final IdentityHashMap<StringTable, TableUsage> usageByTable = new IdentityHashMap<>();
  private @Nullable Map<String, Set<String>> calledKeysByTable;

  /**
   * Creates a finder. {@code enumKeys} are shown by the accessors of enums, and so count as used.
   */
  public UnusedKeyFinder(
      List<StringTable> tables,
      List<IndexedKey> enumKeys,
      List<KeyLookupRecognizer> recognizers,
      Function<StringTable, KeyExemptions> exemptions,
      NamingOptions naming,
      Workspace workspace) {
    this.tables = tables;
    this.enumKeys = enumKeys;
    this.recognizers = recognizers;
    this.exemptions = exemptions;
    this.naming = naming;
    this.workspace = workspace;
  }

  /**
   * Reports the base keys. The report is empty if the run has neither source folders nor compiled
   * code.
   */
  public Report findUnusedKeys() {
    AppCode code = workspace.code();
    if (!workspace.settings().isEnabled(Rule.UNUSED_KEY)) {
      return Report.EMPTY;
    }
    if (code.compiledCodeInfo() instanceof CompiledCodeInfo.Incomplete incomplete) {
      return Report.ofNote(
          "cannot tell which keys of "
              + naming.typeName()
              + " are unused: "
              + incomplete.reason()
              + ".");
    }
    if (!code.hasSources() && code.compiledCodeInfo().equals(CompiledCodeInfo.NONE)) {
      return Report.EMPTY;
    }
    List<Report> reports = new ArrayList<>();
    for (StringTable table : tables.stream().filter(StringTable::usedByCode).toList()) {
      for (TableEntry entry : table.base().entries()) {
        Verdict verdict = verdictFor(table, entry);
        if (!verdict.equals(Verdict.USED)) {
          reports.add(
              verdict.toReport(
                  UNUSED.at(entry.position(), entry.key()).withKey(entry.key()),
                  locationOf(table)));
        }
      }
    }
    return Report.concat(reports);
  }

  /**
   * Judges a {@code redundant-key} finding. The app shows a translation that it asks for even if
   * the base lacks the key, so the finding stands only if that is unlikely.
   */
  public Report judgeRedundantKey(Finding finding) {
    String key = Objects.requireNonNull(finding.key());
    Path file = Objects.requireNonNull(finding.position()).path();
    for (StringTable table : tables) {
      for (Translation translation : table.translations()) {
        TableEntry entry = translation.entriesByKey().get(key);
        if (entry != null && entry.position().path().equals(file)) {
          return judgeRedundantKey(table, translation, entry).toReport(finding, locationOf(table));
        }
      }
    }
    return Report.of(List.of(finding));
  }

  private Verdict judgeRedundantKey(StringTable table, Translation translation, TableEntry entry) {
    KeyConventions conventions = KeyConventions.of(table);
    if (conventions.isUsed(entry.key()) || table.base().hasKey(conventions.ownerOf(entry.key()))) {
      return Verdict.USED;
    }
    Verdict verdict = workspace.code().hasSources() ? verdictFor(table, entry) : Verdict.UNUSED;
    // A misspelling is worth a finding even without evidence, and prune does not remove one.
    return verdict.equals(Verdict.FAMILY_NOT_NAMED)
            && findIntendedKey(entry.key(), translation, table.base()).isPresent()
        ? Verdict.UNUSED
        : verdict;
  }

  /** Returns the base key that a translation lacks and that {@code key} may be a misspelling of. */
  public static Optional<String> findIntendedKey(
      String key, Translation translation, Translation base) {
    return NameSuggester.findClosest(
        key, base.entriesByKey().keySet().stream().filter(it -> !translation.hasKey(it)).toList());
  }

  private Verdict verdictFor(StringTable table, TableEntry entry) {
    if (KeyUsages.of(recognizers, workspace)
        .fullyLoadedTables()
        .contains(Folders.foldName(table.name()))) {
      return Verdict.USED;
    }
    return usageByTable
        .computeIfAbsent(
            table,
            unused ->
                new TableUsage(
                    table, calledKeysOf(table), exemptions.apply(table), naming, workspace.code()))
        .verdictFor(entry);
  }

  private String locationOf(StringTable table) {
    return workspace.code().describe(table.base().files().get(0));
  }

  private Set<String> calledKeysOf(StringTable table) {
    if (calledKeysByTable == null) {
      calledKeysByTable =
          workspace.code().compiledCodeInfo().equals(CompiledCodeInfo.NONE)
              ? Map.of()
              : findCalledKeys();
    }
    Set<String> keys = new HashSet<>(calledKeysByTable.getOrDefault(table.name(), Set.of()));
    enumKeys.stream()
        .filter(it -> it.tableName().equals(table.name()))
        .forEach(it -> keys.add(it.name()));
    return keys;
  }

  /** Returns the keys whose Java accessors the compiled code calls, by table name. */
  private Map<String, Set<String>> findCalledKeys() {
    Map<String, Set<String>> calledKeys = new HashMap<>();
    // Findings about the names are dropped here, because the generator reports them.
    for (NamedGroup<Accessor> table :
        AccessorNamer.assignNames(tables, IndexedKey.allOf(tables), naming, TargetLanguage.JAVA)
            .value()) {
      table
          .valuesByPath(
              tables.size() > 1 ? naming.typeName() + "." + table.name() : naming.typeName())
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
