package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.TranslationCoverage;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.settings.RunSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs the enabled checks on string tables, and calculates their translation coverage. */
public final class TableCheckRunner {
  /**
   * The rules that compare a translation with the base, and so say nothing true if the base is a
   * guess.
   */
  private static final Set<Rule> COMPARING_RULES =
      EnumSet.of(
          Rule.PLACEHOLDER_MISMATCH,
          Rule.PLACEHOLDER_DROPPED,
          Rule.DATE_PATTERN,
          Rule.MISSING_KEY,
          Rule.EMPTY_TRANSLATION,
          Rule.REDUNDANT_KEY,
          Rule.MARKUP,
          Rule.ADDED_MARKUP,
          Rule.UNTRANSLATED);

  private TableCheckRunner() {}

  /**
   * Returns the findings, coverage and notes for the tables. Ignore comments are applied later by
   * {@link EntrySuppressions}, which also sees the findings from other sources.
   *
   * @param formatChecks gives the checks that a table's file format adds
   */
  public static Report run(
      List<StringTable> tables,
      Function<StringTable, Map<Rule, TableCheck>> formatChecks,
      ParseErrorIndex parseErrors,
      RunSettings settings) {
    Set<Locale> locales = new TreeSet<>(Comparator.comparing(Locale::toLanguageTag));
    tables.forEach(table -> table.translations().forEach(it -> locales.add(it.locale())));
    Map<Rule, TableCheck> checks = new EnumMap<>(Rule.class);
    checks.put(Rule.PLACEHOLDER_CONFLICT, new PlaceholderConflictCheck(false));
    checks.put(Rule.PLURAL_FORM, new PlaceholderConflictCheck(true));
    checks.put(
        Rule.PLACEHOLDER_MISMATCH,
        new PlaceholderMismatchCheck().and(new ForeignPlaceholderCheck()));
    checks.put(Rule.PLACEHOLDER_DROPPED, new DroppedPlaceholderCheck());

    checks.put(Rule.PLACEHOLDER_POSITION, new PlaceholderPositionCheck());
    checks.put(Rule.MISSING_FILE, new MissingFileCheck(locales, parseErrors));
    checks.put(Rule.MISSING_KEY, new MissingKeyCheck(parseErrors));
    checks.put(Rule.EMPTY_TRANSLATION, new EmptyTranslationCheck());
    checks.put(Rule.REDUNDANT_KEY, new RedundantKeyCheck(parseErrors));
    checks.put(Rule.PLURAL_CATEGORY, new PluralCategoryCheck());
    checks.put(Rule.IMPLIED_QUANTITY, new ImpliedQuantityCheck());
    checks.put(Rule.MARKUP, new MarkupCheck(Rule.MARKUP));
    checks.put(Rule.ADDED_MARKUP, new MarkupCheck(Rule.ADDED_MARKUP));
    checks.put(Rule.ARRAY_LENGTH, new ArrayLengthCheck());
    checks.put(Rule.DATE_PATTERN, new DatePatternCheck());
    checks.put(Rule.DO_NOT_TRANSLATE, new DoNotTranslateCheck());
    checks.put(Rule.GARBLED_TEXT, new GarbledTextCheck());
    checks.put(Rule.UNKNOWN_LOCALE, new UnknownLocaleCheck());
    checks.put(Rule.UNTRANSLATED, new UntranslatedCheck());
    List<Finding> findings = new ArrayList<>();
    List<TranslationCoverage> coverage = new ArrayList<>();
    for (StringTable table : tables) {
      List<TableCheck> enabled =
          enabledChecks(
              List.of(checks, formatChecks.apply(table)),
              rule ->
                  settings.isEnabled(rule)
                      && !(table.isBaseGuessed() && COMPARING_RULES.contains(rule)));
      if (!enabled.isEmpty()) {
        TableComparison tableComparison = TableComparison.of(table);
        enabled.forEach(check -> check.run(tableComparison).forEach(findings::add));
        coverage.addAll(
            table.isBaseGuessed()
                ? List.of()
                : CoverageCalculator.calculate(
                    tableComparison, locales, settings.isEnabled(Rule.UNTRANSLATED)));
      }
    }
    return new Report(
        findings,
        coverage,
        Stream.concat(
                tables.stream()
                    .filter(TableCheckRunner::isBaseFileMissing)
                    .map(TableCheckRunner::missingBaseNote),
                tables.stream().flatMap(it -> it.notes().stream()))
            .toList());
  }

  private static boolean isBaseFileMissing(StringTable table) {
    return table.usedByCode()
        && table.base().entries().stream()
            .anyMatch(
                it ->
                    it.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
                        && it.hasFlag(TableEntry.EntryFlag.KEY_AS_TEXT));
  }

  private static String missingBaseNote(StringTable table) {
    return "the table \"%s\" in %s has no file for the base locale %s, so its translations cannot be compared with base texts. If another locale is its base, set baseLocale."
        .formatted(
            table.name(),
            Folders.nameOf(table.base().files().get(0)),
            table.base().locale().toLanguageTag());
  }

  /** Returns the enabled checks, in the order in which their rules are declared. */
  private static List<TableCheck> enabledChecks(
      List<Map<Rule, TableCheck>> checkMaps, Predicate<Rule> isEnabled) {
    List<TableCheck> enabled = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      for (Map<Rule, TableCheck> checks : checkMaps) {
        if (checks.containsKey(rule) && isEnabled.test(rule)) {
          enabled.add(checks.get(rule));
        }
      }
    }
    return enabled;
  }
}
