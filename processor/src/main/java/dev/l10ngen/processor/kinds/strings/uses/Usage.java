package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Hints;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.accessors.NameOptions;
import dev.l10ngen.processor.kinds.strings.check.Damage;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.Compiled;
import dev.l10ngen.processor.usage.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the keys that no code uses, and the uses that no key answers. */
public final class Usage {
  private static final Pattern RUNTIME_LOOKUP =
      Pattern.compile("\\.format\\s*\\((?:[^,()\"]|\\([^()]{0,200}\\)){1,200}+,");

  private final List<Table> tables;
  private final List<Lookups> platforms;
  private final Map<String, Set<String>> used = new HashMap<>();

  private Usage(List<Table> tables, List<Lookups> platforms) {
    this.tables = tables;
    this.platforms = platforms;
  }

  /** Nothing is found unless the run has source folders or compiled code. */
  public static Report check(
      List<Table> tables,
      List<Lookups> platforms,
      NameOptions names,
      Damage damage,
      Workspace workspace) {
    AppCode code = workspace.code();
    Compiled compiled =
        workspace.settings().reports(Rule.UNUSED_KEY) ? code.compiled() : Compiled.NOTHING;
    List<String> notes = new ArrayList<>();
    if (compiled instanceof Compiled.CannotTell unknown) {
      notes.add(
          "cannot tell which keys of "
              + names.typeName()
              + " are unused: "
              + unknown.reason()
              + ".");
    }
    List<Finding> findings = new ArrayList<>();
    if (code.hasSources()
        || (compiled instanceof Compiled.Known known && !known.scopes().isEmpty())) {
      Usage usage = new Usage(tables, platforms);
      List<KeyUse> uses = usage.uses(workspace, findings);
      boolean sawAll = findings.isEmpty();
      List<KeyUse> unanswered = uses.stream().filter(use -> !usage.mark(use)).toList();
      if (tables.stream().noneMatch(table -> damage.touches(table.base()))) {
        findings.addAll(usage.undefined(unanswered, uses));
      }
      if (sawAll
          && workspace.settings().reports(Rule.UNUSED_KEY)
          && compiled instanceof Compiled.Known known) {
        findings.addAll(usage.unused(code, known, names));
      }
    }
    return new Report(findings, List.of(), notes);
  }

  private List<KeyUse> uses(Workspace workspace, List<Finding> findings) {
    List<CodeFile> files = workspace.code().files().collect(findings);
    List<Pattern> patterns = workspace.settings().usagePatterns();
    try {
      return workspace
          .snapshot()
          .once(List.of(Usage.class, platforms), () -> uses(files, patterns));
    } catch (Refusal refusal) {
      findings.add(refusal.finding());
      return List.of();
    }
  }

  private List<KeyUse> uses(List<CodeFile> files, List<Pattern> patterns) throws Refusal {
    List<KeyUse> uses = new ArrayList<>();
    for (CodeFile file : files) {
      platforms.forEach(platform -> uses.addAll(platform.in(file)));
      for (Literal key : file.literalsAfter(RUNTIME_LOOKUP)) {
        uses.add(
            new KeyUse(key.position(), file.pieces(key), Optional.empty(), KeyUse.Kind.POSSIBLE));
      }
      for (Pattern pattern : patterns) {
        uses.addAll(PatternUses.in(file, pattern));
      }
    }
    return uses;
  }

  /** Marks the keys that a use can mean, and says whether there are any. */
  private boolean mark(KeyUse use) {
    boolean any = false;
    for (Table table : candidates(use)) {
      List<String> keys;
      if (use.isConstant()) {
        keys = table.base().has(use.key()) ? use.parts() : List.of();
      } else {
        // A key that is wholly made at run time says nothing about any one key.
        boolean vague = String.join("", use.parts()).isBlank();
        keys =
            table.base().byKey().keySet().stream()
                .filter(key -> use.canBe(key) && (!vague || key.startsWith("%")))
                .toList();
      }
      any |= !keys.isEmpty();
      used.computeIfAbsent(table.name(), name -> new HashSet<>()).addAll(keys);
    }
    return any;
  }

  private List<Table> candidates(KeyUse use) {

    return tables.stream()
        .filter(table -> use.table().map(table.name()::equalsIgnoreCase).orElse(true))
        .toList();
  }

  private List<Finding> undefined(List<KeyUse> unanswered, List<KeyUse> all) {
    // Nothing says which table the app's own lookup reads, and another annotation may have it.
    Predicate<KeyUse> unplaced = use -> use.kind() == KeyUse.Kind.CUSTOM && use.table().isEmpty();
    boolean ours =
        tables.stream()
                .anyMatch(
                    table ->
                        platforms.stream()
                            .map(Lookups::usualTable)
                            .anyMatch(table.name()::equalsIgnoreCase))
            || 2 * unanswered.stream().filter(unplaced).count()
                <= all.stream().filter(unplaced).count();
    Hints hints =
        new Hints(
            tables.stream().flatMap(table -> table.base().byKey().keySet().stream()).toList());
    List<Finding> findings = new ArrayList<>();
    for (KeyUse use : unanswered) {
      List<Table> searched = candidates(use);
      if (use.kind() != KeyUse.Kind.POSSIBLE
          && !use.key().isEmpty()
          && !searched.isEmpty()
          && (ours || !unplaced.test(use))) {
        String where =
            searched.size() == 1 ? "the table \"" + searched.get(0).name() + "\"" : "any table";
        String hint =
            tables.stream()
                .filter(table -> table.base().has(use.key()))
                .findFirst()
                .map(table -> "It is in the table \"" + table.name() + "\". ")
                .orElseGet(() -> hints.of(use.key()));
        findings.add(
            UsageProblems.UNDEFINED.at(use.position(), use.key(), where, hint).about(use.key()));
      }
    }
    return findings;
  }

  private List<Finding> unused(AppCode code, Compiled.Known compiled, NameOptions names) {
    List<Key> keys = Key.of(tables);
    Set<Integer> byName =
        NameUses.of(code.references(), tables, keys, names, !code.files().value().isEmpty());
    return keys.stream()
        .filter(key -> !byName.contains(key.index()) && !compiled.keys().contains(key.name()))
        .filter(key -> !used.getOrDefault(key.table(), Set.of()).contains(key.name()))
        .filter(key -> platforms.stream().noneMatch(platform -> platform.isReadBySystem(key)))
        .sorted(
            Comparator.comparing(Key::table).thenComparing(key -> key.entry().position().offset()))
        .map(key -> UsageProblems.UNUSED.at(key.entry().position(), key.name()).about(key.name()))
        .toList();
  }
}
