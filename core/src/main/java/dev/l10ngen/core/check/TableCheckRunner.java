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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Runs the checks that are on, over what could be read. */
public final class TableCheckRunner {
  private TableCheckRunner() {}

  /**
   * Comments are not heeded yet: that is for {@link EntrySuppressions}, which sees every finding.
   *
   * @param own the checks that a table's format adds
   */
  public static Report run(
      List<StringTable> tables,
      Function<StringTable, Map<Rule, TableCheck>> own,
      ParseErrorIndex damage,
      RunSettings settings) {
    Set<Locale> locales = new TreeSet<>(Comparator.comparing(Locale::toLanguageTag));
    tables.forEach(table -> table.translations().forEach(each -> locales.add(each.locale())));
    Map<Rule, TableCheck> checks = new EnumMap<>(Rule.class);
    checks.put(Rule.PLACEHOLDER_CONFLICT, new PlaceholderConflictCheck(false));
    checks.put(Rule.PLURAL_FORM, new PlaceholderConflictCheck(true));
    checks.put(Rule.PLACEHOLDER_MISMATCH, new PlaceholderMismatchCheck());
    checks.put(Rule.PLACEHOLDER_DROPPED, new DroppedPlaceholderCheck());

    checks.put(Rule.PLACEHOLDER_POSITION, new PlaceholderPositionCheck());
    checks.put(Rule.MISSING_FILE, new MissingFileCheck(locales, damage));
    checks.put(Rule.MISSING_KEY, new MissingKeyCheck(damage));
    checks.put(Rule.EMPTY_TRANSLATION, new EmptyTranslationCheck());
    checks.put(Rule.REDUNDANT_KEY, new RedundantKeyCheck(damage));
    checks.put(Rule.PLURAL_CATEGORY, new PluralCategoryCheck());
    checks.put(Rule.IMPLIED_QUANTITY, new ImpliedQuantityCheck());
    checks.put(Rule.MARKUP, new MarkupCheck());
    checks.put(Rule.GARBLED_TEXT, new GarbledTextCheck());
    checks.put(Rule.UNKNOWN_LOCALE, new UnknownLocaleCheck());
    checks.put(Rule.UNTRANSLATED, new UntranslatedCheck());
    List<Finding> findings = new ArrayList<>();
    List<TranslationCoverage> coverage = new ArrayList<>();
    for (StringTable table : tables) {
      List<TableCheck> active = enabledChecks(List.of(checks, own.apply(table)), settings);
      if (!active.isEmpty()) {
        TableComparison survey = TableComparison.of(table);
        active.forEach(check -> check.run(survey).forEach(findings::add));
        coverage.addAll(
            CoverageCalculator.calculate(survey, locales, settings.isEnabled(Rule.UNTRANSLATED)));
      }
    }
    return new Report(
        findings,
        coverage,
        tables.stream()
            .filter(TableCheckRunner::isBaseFileMissing)
            .map(TableCheckRunner::missingBaseNote)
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
    return "the table \"%s\" in %s has no file for the base locale %s, so its translations are compared with nothing. If another locale is its base, set baseLocale."
        .formatted(
            table.name(),
            Folders.nameOf(table.base().files().get(0)),
            table.base().locale().toLanguageTag());
  }

  /** In the order of the rules. */
  private static List<TableCheck> enabledChecks(
      List<Map<Rule, TableCheck>> lists, RunSettings settings) {
    List<TableCheck> active = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      for (Map<Rule, TableCheck> checks : lists) {
        if (checks.containsKey(rule) && settings.isEnabled(rule)) {
          active.add(checks.get(rule));
        }
      }
    }
    return active;
  }
}
