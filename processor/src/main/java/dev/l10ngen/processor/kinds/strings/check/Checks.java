package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.report.Coverage;
import dev.l10ngen.processor.report.Report;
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
public final class Checks {
  private Checks() {}

  /**
   * Comments are not heeded yet: that is for {@link EntryComments}, which sees every finding.
   *
   * @param own the checks that a table's format adds
   */
  public static Report run(
      List<Table> tables, Function<Table, Map<Rule, Check>> own, Damage damage, Settings settings) {
    Set<Locale> locales = new TreeSet<>(Comparator.comparing(Locale::toLanguageTag));
    tables.forEach(table -> table.translations().forEach(each -> locales.add(each.locale())));
    Map<Rule, Check> checks = new EnumMap<>(Rule.class);
    checks.put(Rule.PLACEHOLDER_CONFLICT, new PlaceholderConflict(false));
    checks.put(Rule.PLURAL_FORM, new PlaceholderConflict(true));
    checks.put(Rule.PLACEHOLDER_MISMATCH, new PlaceholderMismatch());
    checks.put(Rule.PLACEHOLDER_DROPPED, new PlaceholderDropped());

    checks.put(Rule.PLACEHOLDER_POSITION, new PlaceholderPosition());
    checks.put(Rule.MISSING_FILE, new MissingFile(locales, damage));
    checks.put(Rule.MISSING_KEY, new MissingKey(damage));
    checks.put(Rule.EMPTY_TRANSLATION, new EmptyTranslation());
    checks.put(Rule.REDUNDANT_KEY, new RedundantKey(damage));
    checks.put(Rule.PLURAL_CATEGORY, new PluralVariants());
    checks.put(Rule.IMPLIED_QUANTITY, new ImpliedQuantity());
    checks.put(Rule.MARKUP, new BrokenMarkup());
    checks.put(Rule.GARBLED_TEXT, new GarbledText());
    checks.put(Rule.UNKNOWN_LOCALE, new UnknownLocale());
    checks.put(Rule.UNTRANSLATED, new Untranslated());
    List<Finding> findings = new ArrayList<>();
    List<Coverage> coverage = new ArrayList<>();
    for (Table table : tables) {
      List<Check> active = active(List.of(checks, own.apply(table)), settings);
      if (!active.isEmpty()) {
        Survey survey = Survey.of(table);
        active.forEach(check -> check.run(survey).forEach(findings::add));
        coverage.addAll(CoverageCount.of(survey, locales, settings.reports(Rule.UNTRANSLATED)));
      }
    }
    return new Report(
        findings, coverage, tables.stream().filter(Checks::lacksBase).map(Checks::noBase).toList());
  }

  private static boolean lacksBase(Table table) {
    return table.forCode()
        && table.base().entries().stream()
            .anyMatch(it -> it.is(Entry.Mark.TEXT_UNKNOWN) && it.is(Entry.Mark.KEY_AS_TEXT));
  }

  private static String noBase(Table table) {
    return "the table \"%s\" in %s has no file for the base locale %s, so its translations are compared with nothing. If another locale is its base, set baseLocale."
        .formatted(
            table.name(),
            Folders.nameOf(table.base().files().get(0)),
            table.base().locale().toLanguageTag());
  }

  /** In the order of the rules. */
  private static List<Check> active(List<Map<Rule, Check>> lists, Settings settings) {
    List<Check> active = new ArrayList<>();
    for (Rule rule : Rule.values()) {
      for (Map<Rule, Check> checks : lists) {
        if (checks.containsKey(rule) && settings.reports(rule)) {
          active.add(checks.get(rule));
        }
      }
    }
    return active;
  }
}
