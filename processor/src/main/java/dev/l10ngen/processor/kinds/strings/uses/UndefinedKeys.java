package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Hints;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.usage.AppCode;
import dev.l10ngen.processor.usage.Evidence;
import dev.l10ngen.processor.usage.Quoted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keys that code asks for and no table has. */
public final class UndefinedKeys {
  private static final Problem UNDEFINED =
      new Problem(
          Rule.UNDEFINED_KEY,
          "\"{0}\" is not a key of {1}",
          "{2}Define it, or it is never translated.");

  /** A function of the app's own takes keys if this many of its literals are keys, and most. */
  private static final int FEWEST_KEYS = 5;

  private static final int MOST_SLIPS = 50;
  private static final String ANY_TABLE = "";

  /**
   * By folded name, with all targets' tables of one name together: code does not say whose it
   * means.
   */
  private final Map<String, Set<String>> keys = new LinkedHashMap<>();

  private final Map<String, String> names = new HashMap<>();
  private final Map<String, Hints> hints = new HashMap<>();
  private final Set<String> damaged = new HashSet<>();
  private @Nullable Set<List<String>> formats;

  public void define(Table table, boolean isDamaged) {
    String name = Folders.fold(table.name());
    names.putIfAbsent(name, table.name());
    for (String each : List.of(name, ANY_TABLE)) {
      Set<String> known = keys.computeIfAbsent(each, unused -> new LinkedHashSet<>());
      known.addAll(table.base().byKey().keySet());
      // Where a key is its own text, the base can do without it.
      table
          .translations()
          .forEach(
              it ->
                  it.byKey().keySet().stream()
                      .filter(key -> key.contains(" "))
                      .forEach(known::add));
      if (isDamaged) {
        damaged.add(each);
      }
    }
  }

  public Report among(List<KeyUse> uses, AppCode code) {
    Map<List<String>, List<KeyUse>> groups = new LinkedHashMap<>();
    for (KeyUse use : uses) {
      if (use.key().filter(key -> !key.isBlank()).isPresent()) {
        List<String> group = List.of(use.table().map(Folders::fold).orElse(ANY_TABLE), use.guess());
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(use);
      }
    }
    List<Report> parts = new ArrayList<>();
    groups.forEach(
        (group, alike) -> parts.add(among(group.get(0), !group.get(1).isEmpty(), alike, code)));
    return Report.sum(parts);
  }

  private Report among(String table, boolean guessed, List<KeyUse> uses, AppCode code) {
    String where =
        table.equals(ANY_TABLE)
            ? "any table"
            : "the table \"" + uses.get(0).table().orElseThrow() + "\"";
    Set<String> known = keys.getOrDefault(table, Set.of());
    List<KeyUse> unknown =
        uses.stream()
            .filter(use -> !has(known, use.key().orElseThrow()) && !code.isTest(use.place().file()))
            .toList();
    int found = uses.size() - unknown.size();
    if (unknown.isEmpty() || (guessed && (found < FEWEST_KEYS || found < 2 * unknown.size()))) {
      return Report.EMPTY;
    }
    if (!keys.containsKey(table) || damaged.contains(table)) {
      String cause =
          keys.containsKey(table) ? "a base file cannot be read" : "no such table was found";
      return Report.note(
          "cannot tell whether the keys that code asks of "
              + where
              + " are defined: "
              + cause
              + ".");
    }
    if (unknown.size() > MOST_SLIPS && new Evidence(found, uses.size()).isTooThin()) {
      return Report.note(
          "cannot tell which keys are undefined: of "
              + uses.size()
              + " that code asks of "
              + where
              + ", only "
              + found
              + " are there. The rest may come from a table that is made in the build.");
    }
    List<Finding> findings = new ArrayList<>();
    for (KeyUse use : unknown) {
      String key = use.key().orElseThrow();
      findings.add(
          UNDEFINED.at(code.positionOf(use.place()), key, where, hint(table, key)).about(key));
    }
    return Report.of(findings);
  }

  /** Swift makes "Hi %@" or "Hi %lld" of "Hi \(x)", and the code does not show which. */
  private boolean has(Set<String> known, String key) {
    return known.contains(key)
        || (key.contains("%") && formats().contains(Quoted.cutAtPlaceholders(key)));
  }

  private Set<List<String>> formats() {
    if (formats == null) {
      formats =
          keys.getOrDefault(ANY_TABLE, Set.of()).stream()
              .filter(key -> key.contains("%"))
              .map(Quoted::cutAtPlaceholders)
              .collect(Collectors.toSet());
    }
    return formats;
  }

  private String hint(String table, String key) {
    for (Map.Entry<String, Set<String>> other : keys.entrySet()) {
      if (!other.getKey().equals(ANY_TABLE) && other.getValue().contains(key)) {
        return "It is in the table \"" + names.get(other.getKey()) + "\". ";
      }
    }
    return hints
        .computeIfAbsent(table, unused -> new Hints(keys.getOrDefault(table, Set.of())))
        .of(key);
  }
}
