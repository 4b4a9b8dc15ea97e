package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.EntrySuppressions;
import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.usage.UnusedKeyFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The keys that {@code prune} removes from each file, because nothing in the app could refer to
 * them.
 *
 * @param keysByFile the keys to remove from each file, sorted by file
 * @param notes explanations of what was kept because removing it might be unsafe
 */
public record PrunePlan(Map<Path, Set<String>> keysByFile, List<String> notes) {
  /**
   * Plans the removals for the tables of all jobs together, because a key that {@code main} loses
   * must also leave the Android flavors that translate it.
   *
   * @param report the findings for those tables, without the ones that the user has silenced
   */
  public static PrunePlan of(
      List<Outcome<TableSet>> tableSets, Report report, FileSnapshot snapshot)
      throws InvalidInputException {
    PrunePlan plan = new PrunePlan(new TreeMap<>(), new ArrayList<>());
    Map<Path, List<Finding>> findingsByFile =
        report.findings().stream()
            .filter(it -> it.rule() == Rule.UNUSED_KEY || it.rule() == Rule.REDUNDANT_KEY)
            .collect(Collectors.groupingBy(it -> Objects.requireNonNull(it.position()).path()));
    for (Outcome<TableSet> read : tableSets) {
      ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
      for (StringTable table : read.value().tables()) {
        if (table.baseAndTranslations().stream().anyMatch(parseErrors::hasErrorsIn)) {
          plan.notes.add(
              "the table \""
                  + table.name()
                  + "\" is skipped because one of its files cannot be read.");
        } else {
          plan.add(
              table, read.value().formatOf(table).unreadFilesOf(table, snapshot), findingsByFile);
        }
      }
    }
    return plan;
  }

  /**
   * Returns this plan without the files that a conversion wrote, whose keys come from other files.
   */
  public PrunePlan withoutConvertedFiles(Predicate<Path> isConverted) {
    Map<Path, Set<String>> kept = new TreeMap<>(keysByFile);
    if (!kept.keySet().removeIf(isConverted)) {
      return this;
    }
    String note =
        "the files that convert wrote are not changed. Prune their source, and convert it again.";
    return new PrunePlan(kept, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  private void add(
      StringTable table, List<Path> unreadFiles, Map<Path, List<Finding>> findingsByFile) {
    Set<Path> files = new LinkedHashSet<>();
    table.baseAndTranslations().forEach(it -> files.addAll(it.files()));
    files.removeIf(Files::isDirectory);

    Set<String> unused = new HashSet<>();
    for (Path file : files) {
      for (Finding finding : findingsByFile.getOrDefault(file, List.of())) {
        String key = Objects.requireNonNull(finding.key());
        if (finding.rule() == Rule.UNUSED_KEY) {
          if (!isKeptByOverlay(key, file, table)) {
            unused.add(key);
          }
        } else if (isSafeToRemove(key, file, table)) {
          keysByFile.computeIfAbsent(file, path -> new HashSet<>()).add(key);
        }
      }
    }
    files.addAll(unreadFiles);
    for (Path file : unused.isEmpty() ? Set.<Path>of() : files) {
      keysByFile.computeIfAbsent(file, path -> new HashSet<>()).addAll(unused);
    }
  }

  /**
   * Returns whether a table redefines a key that is unused in a file below it, and exempts its own
   * entry.
   */
  private static boolean isKeptByOverlay(String key, Path file, StringTable table) {
    return table
        .base()
        .entry(key)
        .filter(
            it -> it.hasFlag(TableEntry.EntryFlag.INHERITED) && !it.position().path().equals(file))
        .filter(it -> new EntrySuppressions(List.of()).isSuppressed(it, Rule.UNUSED_KEY))
        .isPresent();
  }

  /**
   * Returns whether a redundant key can be removed from a translation. It is kept, with a note, if
   * it may be a misspelling of a base key that this locale lacks.
   */
  private boolean isSafeToRemove(String key, Path file, StringTable table) {
    Optional<Translation> translation =
        table.translations().stream()
            .filter(it -> it.files().contains(file) && it.hasKey(key))
            .findFirst();
    if (translation.isEmpty() || table.base().hasKey(key)) {
      return false;
    }
    Optional<String> intendedKey =
        UnusedKeyFinder.findIntendedKey(key, translation.get(), table.base());
    intendedKey.ifPresent(
        baseKey ->
            notes.add(
                "\""
                    + key
                    + "\" stays in "
                    + NotePaths.shortPath(file)
                    + ", since it may be a misspelling of \""
                    + baseKey
                    + "\"."));
    return intendedKey.isEmpty();
  }
}
