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

/** Finds the keys that the app's code looks up but no table defines. */
public final class UndefinedKeyFinder {
  private static final Problem UNDEFINED =
      new Problem(
          Rule.UNDEFINED_KEY,
          "\"{0}\" is not a key of {1}",
          "{2}Define it, or it is never translated.");

  /**
   * One of the app's own functions counts as a lookup if at least this many of its string arguments
   * are defined keys, and at least two thirds of them are.
   */
  private static final int MIN_MATCHING_KEYS = 5;

  private static final int MAX_PLAUSIBLE_UNDEFINED_KEYS = 50;
  private static final int MAX_LOOKUPS_PER_DEFINED_KEY = 5;
  private static final String ANY_TABLE = "";

  /**
   * The defined keys by case-folded table name. Tables of the same name in different targets are
   * merged, because a lookup does not specify the target.
   */
  private final Map<String, Set<String>> keysByTable = new LinkedHashMap<>();

  private final Map<String, String> tableNames = new HashMap<>();
  private final Map<String, SuggestionCache> hintsByTable = new HashMap<>();
  private final Set<String> tablesWithParseErrors = new HashSet<>();
  private @Nullable Set<List<String>> formatKeyParts;

  public void addTable(StringTable table, boolean hasParseErrors) {
    String name = Folders.foldName(table.name());
    tableNames.putIfAbsent(name, table.name());
    for (String tableId : List.of(name, ANY_TABLE)) {
      Set<String> definedKeys =
          keysByTable.computeIfAbsent(tableId, unused -> new LinkedHashSet<>());
      definedKeys.addAll(table.base().entriesByKey().keySet());
      // A key that is its own text, such as "Open file", may be missing from the base locale.
      table
          .translations()
          .forEach(
              it ->
                  it.entriesByKey().keySet().stream()
                      .filter(key -> key.contains(" "))
                      .forEach(definedKeys::add));
      if (hasParseErrors) {
        tablesWithParseErrors.add(tableId);
      }
    }
  }

  public Report findUndefinedKeys(List<KeyUsage> usages, AppCode code) {
    Map<List<String>, List<KeyUsage>> groups = new LinkedHashMap<>();
    for (KeyUsage usage : usages) {
      if (usage.key().filter(key -> !key.isBlank() && !isOnlyLayout(key)).isPresent()) {
        List<String> group =
            List.of(
                usage.table().map(Folders::foldName).orElse(ANY_TABLE), usage.guessedFunction());
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(usage);
      }
    }
    List<Report> reports = new ArrayList<>();
    groups.forEach(
        (group, groupUsages) ->
            reports.add(findInTable(group.get(0), !group.get(1).isEmpty(), groupUsages, code)));
    return Report.merge(reports);
  }

  /** Returns whether a key only arranges its arguments, as "[%@](%@)" does, and has no words. */
  private static boolean isOnlyLayout(String key) {
    return key.contains("%")
        && StringLiteralIndex.splitAtPlaceholders(key).stream()
            .flatMapToInt(String::codePoints)
            .noneMatch(Character::isLetter);
  }

  private Report findInTable(
      String table, boolean isGuessedFunction, List<KeyUsage> usages, AppCode code) {
    String tableDescription =
        table.equals(ANY_TABLE)
            ? "any table"
            : "the table \"" + usages.get(0).table().orElseThrow() + "\"";
    Set<String> definedKeys = keysByTable.getOrDefault(table, Set.of());
    List<KeyUsage> undefined =
        usages.stream()
            .filter(
                usage ->
                    !isDefined(definedKeys, usage.key().orElseThrow())
                        && !code.isTestOrPreview(usage.location()))
            .toList();
    int definedCount = usages.size() - undefined.size();
    if (undefined.isEmpty()
        || (isGuessedFunction
            && (definedCount < MIN_MATCHING_KEYS || definedCount < 2 * undefined.size()))) {
      return Report.EMPTY;
    }
    if (!keysByTable.containsKey(table) || tablesWithParseErrors.contains(table)) {
      String cause =
          keysByTable.containsKey(table) ? "a base file cannot be read" : "no such table was found";
      return Report.ofNote(
          "cannot tell whether the keys that the code looks up in "
              + tableDescription
              + " are defined: "
              + cause
              + ".");
    }
    if (undefined.size() > MAX_PLAUSIBLE_UNDEFINED_KEYS
        && definedCount * MAX_LOOKUPS_PER_DEFINED_KEY < usages.size()) {
      return Report.ofNote(
          "cannot tell which keys are undefined: of "
              + usages.size()
              + " that the code looks up in "
              + tableDescription
              + ", only "
              + definedCount
              + " are defined. The rest may come from a table that the build generates.");
    }
    List<Finding> findings = new ArrayList<>();
    for (KeyUsage usage : undefined) {
      String key = usage.key().orElseThrow();
      findings.add(
          UNDEFINED
              .at(code.positionOf(usage.location()), key, tableDescription, hint(table, key))
              .withKey(key));
    }
    return Report.of(findings);
  }

  /**
   * Returns whether the key is defined, treating all placeholders as equal. Swift turns {@code "Hi
   * \(x)"} into "Hi %@" or "Hi %lld", and the source code does not show which.
   */
  private boolean isDefined(Set<String> definedKeys, String key) {
    return definedKeys.contains(key)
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

  /** Returns a sentence that names another table with this key or suggests a similar key, or "". */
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
