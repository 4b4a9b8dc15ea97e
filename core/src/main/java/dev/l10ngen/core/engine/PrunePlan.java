package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.NotePaths;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.StringTable;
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
   * Plans the removals for the tables of one job.
   *
   * @param report the findings for those tables, without the ones that the user has silenced
   */
  public static PrunePlan of(Outcome<TableSet> read, Report report) {
    PrunePlan plan = new PrunePlan(new TreeMap<>(), new ArrayList<>());
    Map<Path, List<Finding>> findingsByFile =
        report.findings().stream()
            .filter(it -> it.rule() == Rule.UNUSED_KEY || it.rule() == Rule.REDUNDANT_KEY)
            .collect(Collectors.groupingBy(it -> Objects.requireNonNull(it.position()).path()));
    ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
    for (StringTable table : read.value().tables()) {
      if (table.baseAndTranslations().stream().anyMatch(parseErrors::hasErrorsIn)) {
        plan.notes.add(
            "the table \""
                + table.name()
                + "\" is skipped because one of its files cannot be read.");
      } else {
        plan.add(table, findingsByFile);
      }
    }
    return plan;
  }

  /** Merges the plans of two jobs. */
  public PrunePlan plus(PrunePlan other) {
    Map<Path, Set<String>> merged = new TreeMap<>(keysByFile);
    other.keysByFile.forEach(
        (file, keys) ->
            merged.merge(
                file,
                keys,
                (first, second) ->
                    Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet())));
    return new PrunePlan(merged, Stream.concat(notes.stream(), other.notes.stream()).toList());
  }

  private void add(StringTable table, Map<Path, List<Finding>> findingsByFile) {
    Set<Path> files = new LinkedHashSet<>();
    table.baseAndTranslations().forEach(it -> files.addAll(it.files()));
    files.removeIf(Files::isDirectory);

    Set<String> unused = new HashSet<>();
    for (Path file : files) {
      for (Finding finding : findingsByFile.getOrDefault(file, List.of())) {
        String key = Objects.requireNonNull(finding.key());
        if (finding.rule() == Rule.UNUSED_KEY) {
          unused.add(key);
        } else if (isSafeToRemove(key, file, table)) {
          keysByFile.computeIfAbsent(file, path -> new HashSet<>()).add(key);
        }
      }
    }
    for (Path file : unused.isEmpty() ? Set.<Path>of() : files) {
      keysByFile.computeIfAbsent(file, path -> new HashSet<>()).addAll(unused);
    }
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
