package dev.l10ngen.processor.report;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.NoUseFound;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words a report's notes, including those that list the keys and assets of which no use was found.
 */
public final class ReportNotes {
  private static final int MAX_LISTED_NAMES = 15;
  private static final int MAX_NAME_LENGTH = 60;
  private static final Pattern FAMILY = Pattern.compile("[\\p{L}\\p{N}]++[._/:-]");

  private ReportNotes() {}

  /** Returns every note, with one for each table and reason that names every key. */
  public static List<String> listInFull(Report report) {
    return list(report, true);
  }

  /**
   * Returns the notes for a console. Unless {@code showAll} is set, each reason has one short note
   * for the whole run.
   */
  public static List<String> list(Report report, boolean showAll) {
    Map<List<?>, List<NoUseFound>> groups = new LinkedHashMap<>();
    for (NoUseFound item : report.noUseFound()) {
      groups
          .computeIfAbsent(
              List.of(nounFor(item), item.reason(), showAll ? item.location() : ""),
              unused -> new ArrayList<>())
          .add(item);
    }
    return Stream.concat(
            report.notes().stream(),
            groups.values().stream().map(group -> describe(group, showAll)))
        .toList();
  }

  /** Returns whether the short notes leave out some names. */
  public static boolean isAbridged(Report report) {
    return report.noUseFound().stream()
        .collect(
            Collectors.groupingBy(
                it -> List.of(nounFor(it), it.reason()),
                Collectors.mapping(NoUseFound::name, Collectors.toSet())))
        .values()
        .stream()
        .anyMatch(names -> names.size() > MAX_LISTED_NAMES);
  }

  private static String nounFor(NoUseFound item) {
    return item.finding().rule() == Rule.UNUSED_ASSET ? "asset" : "key";
  }

  private static String describe(List<NoUseFound> group, boolean showAll) {
    NoUseFound first = group.get(0);
    List<String> names = group.stream().map(NoUseFound::name).distinct().toList();
    long locationCount = group.stream().map(NoUseFound::location).distinct().count();
    return "no use found for %s %s%s in %s, since %s: %s."
        .formatted(
            names.size(),
            nounFor(first),
            names.size() == 1 ? "" : "s",
            locationCount == 1 ? first.location() : locationCount + " places",
            first.reason(),
            showAll || names.size() <= MAX_LISTED_NAMES
                ? names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", "))
                : summarize(names));
  }

  /** Lists the largest families as patterns, as in {@code "menu.*" (40), "title" and 3 more}. */
  private static String summarize(List<String> names) {
    Map<String, List<String>> byFamily = new LinkedHashMap<>();
    for (String name : names) {
      Matcher family = FAMILY.matcher(name);
      byFamily
          .computeIfAbsent(
              family.lookingAt() ? family.group() + "*" : name, unused -> new ArrayList<>())
          .add(name);
    }
    List<Map.Entry<String, List<String>>> listed =
        byFamily.entrySet().stream()
            .sorted(Comparator.comparingInt(it -> -it.getValue().size()))
            .limit(MAX_LISTED_NAMES / 2)
            .toList();
    int rest = names.size() - listed.stream().mapToInt(it -> it.getValue().size()).sum();
    return listed.stream()
            .map(
                it ->
                    it.getValue().size() == 1
                        ? '"' + DisplayText.truncate(it.getValue().get(0), MAX_NAME_LENGTH) + '"'
                        : '"' + it.getKey() + "\" (" + it.getValue().size() + ")")
            .collect(Collectors.joining(", "))
        + (rest == 0 ? "" : " and " + rest + " more");
  }
}
