package dev.l10ngen.core.usage;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SuggestionCache;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.StringLiteralIndex;
import dev.l10ngen.core.usage.code.UsageEvidence;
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
public final class UndefinedKeyFinder {
  private static final Problem UNDEFINED =
      new Problem(
          Rule.UNDEFINED_KEY,
          "\"{0}\" is not a key of {1}",
          "{2}Define it, or it is never translated.");

  /** A function of the app's own takes keys if this many of its literals are keys, and most. */
  private static final int MIN_MATCHING_KEYS = 5;

  private static final int MAX_PLAUSIBLE_UNDEFINED_KEYS = 50;
  private static final String ANY_TABLE = "";

  /**
   * By folded name, with all targets' tables of one name together: code does not say whose it
   * means.
   */
  private final Map<String, Set<String>> keysByTable = new LinkedHashMap<>();

  private final Map<String, String> tableNames = new HashMap<>();
  private final Map<String, SuggestionCache> hintsByTable = new HashMap<>();
  private final Set<String> tablesWithParseErrors = new HashSet<>();
  private @Nullable Set<List<String>> formatKeyParts;

  public void addTable(StringTable table, boolean isDamaged) {
    String name = Folders.foldName(table.name());
    tableNames.putIfAbsent(name, table.name());
    for (String each : List.of(name, ANY_TABLE)) {
      Set<String> known = keysByTable.computeIfAbsent(each, unused -> new LinkedHashSet<>());
      known.addAll(table.base().entriesByKey().keySet());
      // Where a key is its own text, the base can do without it.
      table
          .translations()
          .forEach(
              it ->
                  it.entriesByKey().keySet().stream()
                      .filter(key -> key.contains(" "))
                      .forEach(known::add));
      if (isDamaged) {
        tablesWithParseErrors.add(each);
      }
    }
  }

  public Report findUndefinedKeys(List<KeyUsage> uses, AppCode code) {
    Map<List<String>, List<KeyUsage>> groups = new LinkedHashMap<>();
    for (KeyUsage use : uses) {
      if (use.key().filter(key -> !key.isBlank()).isPresent()) {
        List<String> group =
            List.of(use.table().map(Folders::foldName).orElse(ANY_TABLE), use.guessedFunction());
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(use);
      }
    }
    List<Report> parts = new ArrayList<>();
    groups.forEach(
        (group, alike) ->
            parts.add(findInTable(group.get(0), !group.get(1).isEmpty(), alike, code)));
    return Report.merge(parts);
  }

  private Report findInTable(String table, boolean guessed, List<KeyUsage> uses, AppCode code) {
    String where =
        table.equals(ANY_TABLE)
            ? "any table"
            : "the table \"" + uses.get(0).table().orElseThrow() + "\"";
    Set<String> known = keysByTable.getOrDefault(table, Set.of());
    List<KeyUsage> unknown =
        uses.stream()
            .filter(
                use ->
                    !isDefined(known, use.key().orElseThrow())
                        && !code.isTest(use.location().file()))
            .toList();
    int found = uses.size() - unknown.size();
    if (unknown.isEmpty()
        || (guessed && (found < MIN_MATCHING_KEYS || found < 2 * unknown.size()))) {
      return Report.EMPTY;
    }
    if (!keysByTable.containsKey(table) || tablesWithParseErrors.contains(table)) {
      String cause =
          keysByTable.containsKey(table) ? "a base file cannot be read" : "no such table was found";
      return Report.ofNote(
          "cannot tell whether the keys that code asks of "
              + where
              + " are defined: "
              + cause
              + ".");
    }
    if (unknown.size() > MAX_PLAUSIBLE_UNDEFINED_KEYS
        && new UsageEvidence(found, uses.size()).isInsufficient()) {
      return Report.ofNote(
          "cannot tell which keys are undefined: of "
              + uses.size()
              + " that code asks of "
              + where
              + ", only "
              + found
              + " are there. The rest may come from a table that is made in the build.");
    }
    List<Finding> findings = new ArrayList<>();
    for (KeyUsage use : unknown) {
      String key = use.key().orElseThrow();
      findings.add(
          UNDEFINED.at(code.positionOf(use.location()), key, where, hint(table, key)).withKey(key));
    }
    return Report.of(findings);
  }

  /** Swift makes "Hi %@" or "Hi %lld" of "Hi \(x)", and the code does not show which. */
  private boolean isDefined(Set<String> known, String key) {
    return known.contains(key)
        || (key.contains("%")
            && formatKeyParts().contains(StringLiteralIndex.splitAtPlaceholders(key)));
  }

  private Set<List<String>> formatKeyParts() {
    if (formatKeyParts == null) {
      formatKeyParts =
          keysByTable.getOrDefault(ANY_TABLE, Set.of()).stream()
              .filter(key -> key.contains("%"))
              .map(StringLiteralIndex::splitAtPlaceholders)
              .collect(Collectors.toSet());
    }
    return formatKeyParts;
  }

  private String hint(String table, String key) {
    for (Map.Entry<String, Set<String>> other : keysByTable.entrySet()) {
      if (!other.getKey().equals(ANY_TABLE) && other.getValue().contains(key)) {
        return "It is in the table \"" + tableNames.get(other.getKey()) + "\". ";
      }
    }
    return hintsByTable
        .computeIfAbsent(
            table, unused -> new SuggestionCache(keysByTable.getOrDefault(table, Set.of())))
        .hintFor(key);
  }
}
