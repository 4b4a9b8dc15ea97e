package dev.l10ngen.processor.report;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.input.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The console's messages for one rule, at a level of detail that can be lowered. */
final class RuleSection {
  /** More findings than this in one file are a flood. */
  private static final int FLOOD = 5;

  private static final int NAMED_PLACES = 6;

  private enum Detail {
    FULL,
    LINE_FOR_EACH_FILE,
    EXAMPLE_AND_TOTAL,
    ONE_LINE
  }

  /** A catalog holds many locales, and each counts as a file of its own. */
  private record Place(@Nullable Path file, @Nullable Locale locale) {
    static Place of(Finding finding) {
      Position position = finding.position();
      Finding.Wording wording = finding.wording();
      return new Place(
          position == null ? null : position.path(), wording == null ? null : wording.locale());
    }

    String label() {
      return locale != null ? locale.toLanguageTag() : file == null ? "" : Folders.nameOf(file);
    }
  }

  private final List<Finding> findings;
  private final Map<Place, List<Finding>> byPlace = new LinkedHashMap<>();
  private Detail detail = Detail.FULL;
  private List<ConsoleReport.Item> items;

  RuleSection(List<Finding> findings) {
    this.findings = findings;
    for (Finding finding : findings) {
      byPlace.computeIfAbsent(Place.of(finding), place -> new ArrayList<>()).add(finding);
    }
    items = render();
  }

  static ConsoleReport.Item item(Finding finding) {
    return new ConsoleReport.Item(finding, 1, ConsoleText.of(finding));
  }

  List<ConsoleReport.Item> items() {
    return items;
  }

  int lines() {
    return items.stream().mapToInt(ConsoleReport.Item::lines).sum();
  }

  boolean canShorten() {
    return detail != Detail.ONE_LINE;
  }

  void shorten() {
    int before = lines();
    while (canShorten() && lines() >= before) {
      detail =
          switch (detail) {
            case FULL -> Detail.LINE_FOR_EACH_FILE;
            case LINE_FOR_EACH_FILE -> Detail.EXAMPLE_AND_TOTAL;
            default -> Detail.ONE_LINE;
          };
      items = render();
    }
  }

  private List<ConsoleReport.Item> render() {
    Finding first = findings.get(0);
    return switch (detail) {
      case FULL -> byPlace.values().stream().flatMap(RuleSection::unlessFlood).toList();
      case LINE_FOR_EACH_FILE -> byPlace.values().stream().map(RuleSection::line).toList();
      case EXAMPLE_AND_TOTAL ->
          List.of(new ConsoleReport.Item(first, findings.size(), ConsoleText.of(first) + total()));
      case ONE_LINE ->
          List.of(
              new ConsoleReport.Item(
                  first, findings.size(), ConsoleText.headline(first, more(findings, ""))));
    };
  }

  private static Stream<ConsoleReport.Item> unlessFlood(List<Finding> inFile) {
    Finding first = inFile.get(0);
    // Each of these has a cause of its own, and the readers stop after a hundred.
    boolean distinct =
        first.isError() && (first.rule() == Rule.SYNTAX || !first.rule().isAdjustable());
    return inFile.size() > FLOOD && !distinct
        ? Stream.of(line(inFile))
        : inFile.stream().map(RuleSection::item);
  }

  private static ConsoleReport.Item line(List<Finding> inFile) {
    Finding first = inFile.get(0);
    return new ConsoleReport.Item(
        first, inFile.size(), ConsoleText.headline(first, more(inFile, " in this file")));
  }

  private static String more(List<Finding> all, String where) {
    return all.size() == 1 ? "" : " (and " + (all.size() - 1) + " more" + where + ")";
  }

  private String total() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    byPlace.forEach((place, found) -> counts.merge(place.label(), found.size(), Integer::sum));
    if (counts.size() == 1) {
      return "\n  " + findings.size() + " in all.";
    }
    String most =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(NAMED_PLACES)
            .map(each -> Visible.of(each.getKey()) + " " + each.getValue())
            .collect(Collectors.joining(", "));
    int others = counts.size() - NAMED_PLACES;
    return "\n  "
        + findings.size()
        + " in all: "
        + most
        + (others > 0
            ? ", and "
                + others
                + " more"
                + (findings.get(0).wording() == null ? " files" : " locales")
            : "")
        + ".";
  }
}
