package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SuggestionCache;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.KeyConventions;
import dev.l10ngen.core.usage.code.AppCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reports the lookups whose key no table, no other file and no library defines. */
record UndefinedCallKeys(KeyDefinitions definitions, List<StringTable> tables, AppCode code) {
  private static final Problem UNDEFINED =
      new Problem(
          Rule.UNDEFINED_KEY,
          "\"{0}\" is not a key of {1}",
          "{2}Correct the key, or define it. Until then, the lookup fails.");
  private static final Pattern ASKS_FOR_KEY = Pattern.compile("(?:contains|has|exists).*");

  private static final int MIN_FAMILY_SIZE = 5;

  /** Keys count as sentences if at least one in this many has a space. */
  private static final int KEYS_PER_SENTENCE = 10;

  /**
   * Returns the findings. A whole family of undefined keys gets a note instead, as it is probably
   * defined in another project.
   *
   * @param candidates all calls that name a key, among which some may ask whether it exists
   * @param otherKeys gives the keys of the files that are not among the tables
   */
  Report find(List<Lookup> lookups, List<Lookup> candidates, Supplier<Set<String>> otherKeys) {
    Set<String> optionalKeys =
        candidates.stream()
            .filter(it -> ASKS_FOR_KEY.matcher(it.call().callee().method()).matches())
            .map(Lookup::key)
            .collect(Collectors.toSet());
    boolean hasSentenceKeys =
        definitions.keys().stream().filter(it -> it.contains(" ")).count() * KEYS_PER_SENTENCE
            >= definitions.keys().size();
    KeyConventions conventions = KeyConventions.of(tables.get(0));
    List<Lookup> undefined =
        lookups.stream()
            .filter(
                it ->
                    !it.hasDefault()
                        && definitions.tablesDefining(it).isEmpty()
                        && !definitions.tablesReadBy(it).isEmpty())
            // A wrapper may also take a finished text in place of a key.
            .filter(
                it ->
                    !it.key().isBlank()
                        && (hasSentenceKeys || !it.isWrapper() || !it.key().contains(" ")))
            .filter(it -> !optionalKeys.contains(it.key()) && !conventions.isUsed(it.key()))
            // Spring and many wrappers also try a key with further parts, such as a field's name.
            .filter(
                it -> !it.call().callee().bundle().isEmpty() || !definitions.hasKeysBelow(it.key()))
            .toList();
    Set<String> supplied = new HashSet<>(undefined.isEmpty() ? Set.of() : otherKeys.get());
    supplied.addAll(
        code.findInDependencies(undefined.stream().map(Lookup::key).collect(Collectors.toSet())));
    Map<String, List<Lookup>> byFamily =
        undefined.stream()
            .filter(it -> !supplied.contains(it.key()))
            .collect(
                Collectors.groupingBy(
                    it -> it.key().replaceFirst("(?s)\\..*", ""),
                    TreeMap::new,
                    Collectors.toList()));
    List<Report> reports = new ArrayList<>();
    Map<String, SuggestionCache> hintsByBundle = new HashMap<>();
    byFamily.forEach(
        (family, calls) ->
            reports.add(
                calls.stream().map(Lookup::key).distinct().count() >= MIN_FAMILY_SIZE
                        && !definitions.hasKeysBelow(family)
                    ? Report.ofNote(
                        "the code looks up keys that start with \""
                            + family
                            + ".\", of which the project defines none.")
                    : Report.of(report(calls, hintsByBundle))));
    return Report.concat(reports);
  }

  private List<Finding> report(List<Lookup> undefined, Map<String, SuggestionCache> hintsByBundle) {
    return undefined.stream()
        .map(
            lookup -> {
              String bundle = lookup.call().callee().bundle();
              String hint =
                  definitions.keys().contains(lookup.key())
                      ? "Another bundle has it. "
                      : hintsByBundle
                          .computeIfAbsent(bundle, it -> suggestionsFor(lookup))
                          .hintFor(lookup.key());
              return UNDEFINED
                  .at(
                      code.positionOf(lookup.call().location()),
                      lookup.key(),
                      bundle.isEmpty() ? "any bundle" : "the bundle \"" + bundle + "\"",
                      hint)
                  .withKey(lookup.key());
            })
        .toList();
  }

  private SuggestionCache suggestionsFor(Lookup lookup) {
    return new SuggestionCache(
        definitions.tablesReadBy(lookup).stream()
            .flatMap(it -> it.base().entriesByKey().keySet().stream())
            .distinct()
            .toList());
  }
}
