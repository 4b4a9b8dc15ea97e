package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.check.Damage;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.uses.KeyMentions;
import dev.l10ngen.processor.report.Notes;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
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

/**
 * Says which keys can go from which files: those that nothing in the app could mean.
 *
 * @param keysByFile sorted by file
 * @param notes what was left because we are not sure of it
 */
public record Pruning(Map<Path, Set<String>> keysByFile, List<String> notes) {
  public static Pruning of(List<Request> requests, Workspace workspace) throws Refusal {
    Pruning all = new Pruning(new TreeMap<>(), new ArrayList<>());
    StringsKind kind = new StringsKind();
    for (Request request : requests) {
      Outcome<TableSet> read =
          kind.read(request.with(request.options().with(Options.ALL_LOCALES, true)), workspace);
      Report report = kind.check(read, request, workspace).report();
      all.notes.addAll(report.notes());
      Map<Path, List<Finding>> byFile =
          report.findings().stream()
              .filter(it -> it.rule() == Rule.UNUSED_KEY || it.rule() == Rule.REDUNDANT_KEY)
              .collect(Collectors.groupingBy(it -> Objects.requireNonNull(it.position()).path()));
      Damage damage = new Damage(read.findings());
      for (Table table : read.value().tables()) {
        if (table.locales().stream().anyMatch(damage::touches)) {
          all.notes.add(
              "the table \""
                  + table.name()
                  + "\" is left as it is, since a file of it cannot be read.");
        } else {
          all.add(table, byFile, read.value().names(), workspace.code());
        }
      }
    }
    return all;
  }

  private void add(Table table, Map<Path, List<Finding>> byFile, NameOptions names, AppCode code) {
    Set<Path> files = new LinkedHashSet<>();
    table.locales().forEach(each -> files.addAll(each.files()));
    files.removeIf(Files::isDirectory);
    KeyMentions mentions = new KeyMentions(code.mentions().value(), names.separator());
    Set<String> unused = new HashSet<>();
    for (Path file : files) {
      for (Finding finding : byFile.getOrDefault(file, List.of())) {
        String key = Objects.requireNonNull(finding.key());
        if (finding.rule() == Rule.UNUSED_KEY) {
          unused.add(key);
        } else if (isSurplus(key, file, table, mentions)) {
          keysByFile.computeIfAbsent(file, path -> new HashSet<>()).add(key);
        }
      }
    }
    for (Path file : unused.isEmpty() ? Set.<Path>of() : files) {
      keysByFile.computeIfAbsent(file, path -> new HashSet<>()).addAll(unused);
    }
  }

  /** Not if it may be the translation of a key that this locale seems to lack, misspelled. */
  private boolean isSurplus(String key, Path file, Table table, KeyMentions mentions) {
    Translation own =
        table.translations().stream()
            .filter(it -> it.files().contains(file))
            .findFirst()
            .orElseThrow();
    Entry entry = own.byKey().get(key);
    if (entry == null || table.base().has(key) || mentions.inAnyWay(entry)) {
      return false;
    }
    Optional<String> meant =
        Nearest.to(key, table.base().byKey().keySet().stream().filter(it -> !own.has(it)).toList());
    meant.ifPresent(
        near ->
            notes.add(
                "\""
                    + key
                    + "\" stays in "
                    + Notes.shortPath(file)
                    + ", since it may be meant for \""
                    + near
                    + "\"."));
    return meant.isEmpty();
  }
}
