package dev.l10ngen.core.override;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.check.TableCheckRunner;
import dev.l10ngen.core.compile.ClassSchema;
import dev.l10ngen.core.compile.CompiledOverride;
import dev.l10ngen.core.compile.TableSchema;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.diagnostics.SuggestionCache;
import dev.l10ngen.core.format.OverrideReader;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.ParameterDirective;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.settings.RunSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks the entries that have been read for one table, and compiles those that fit. A finding is
 * an error if its text is rejected, and a warning if the text is used all the same.
 */
record OverrideCompiler(ClassSchema schema, TableSchema table) {
  static final Problem UNKNOWN_KEY =
      new Problem(
          Rule.REDUNDANT_KEY, "\"{0}\" is not a key of {1}", "{2}A new key needs a compile.");
  private static final Problem OTHER_KIND =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" is {1} in the compiled class, but not here",
          "Write it as the base text is written. Another kind of text needs a compile.");
  private static final Problem NO_ARGUMENTS =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "\"{0}\" takes no arguments, but this text has a placeholder",
          "Remove the placeholder.");
  private static final Problem OTHER_DIRECTIVE =
      new Problem(
          Rule.DIRECTIVE,
          "\"{0}\" declares \"{1}\", which are not the parameters of its compiled accessor",
          "A changed signature needs a compile.");

  private static final Set<Rule> REJECTING_RULES =
      Set.of(Rule.PLACEHOLDER_MISMATCH, Rule.ADDED_MARKUP);

  // Overrides are incomplete by design, and their unknown keys and added markup are found here.
  private static final RunSettings CHECKS =
      new RunSettings(
          Stream.of(
                  Rule.MISSING_KEY,
                  Rule.MISSING_FILE,
                  Rule.REDUNDANT_KEY,
                  Rule.ADDED_MARKUP,
                  Rule.PLACEHOLDER_CONFLICT,
                  Rule.PLURAL_FORM)
              .collect(Collectors.toMap(it -> it, it -> Severity.OFF)),
          false,
          List.of(),
          RunSettings.DEFAULT.baseline(),
          List.of(),
          List.of(),
          List.of(),
          false);

  /**
   * Returns the accepted texts.
   *
   * @param readFindings what the format's reader has reported about these entries
   */
  Outcome<OverrideSet> compile(Translation read, List<Finding> readFindings) {
    Locale language = OverrideReader.languageOf(read.locale(), table.table());
    List<Finding> findings = new ArrayList<>(readFindings);
    findings.removeIf(it -> it.key() != null && !table.keys().containsKey(it.key()));
    findings.addAll(runChecks(read, language));
    Set<String> rejected = new HashSet<>();
    findings.stream()
        .filter(it -> REJECTING_RULES.contains(it.rule()))
        .map(Finding::key)
        .forEach(rejected::add);
    SuggestionCache suggestions = new SuggestionCache(table.keys().keySet());
    Map<Integer, CompiledOverride> accepted = new HashMap<>();
    Set<String> unreadable = new HashSet<>();
    List<Finding> unknownKeys = new ArrayList<>();
    for (TableEntry entry : read.entries()) {
      IndexedKey key = table.keys().get(entry.key());
      if (key == null) {
        unknownKeys.add(
            UNKNOWN_KEY
                .at(
                    entry.position(),
                    entry.key(),
                    schema.className(),
                    suggestions.hintFor(entry.key()))
                .withKey(entry.key())
                .withSeverity(Severity.ERROR));
      } else if (entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)) {
        unreadable.add(entry.key());
      } else if (!rejected.contains(entry.key()) && key.accepts(entry)) {
        accepted.put(
            key.index(),
            CompiledOverride.of(
                key, entry, language, table.table().bundle(), schema.bidiIsolates()));
      }
    }
    return new Outcome<>(
        new OverrideSet(schema, Map.of(table.effectiveLocale(read.locale()), accepted), Map.of()),
        Stream.concat(
                findings.stream().map(it -> withOutcome(it, unreadable, read.locale())),
                unknownKeys.stream())
            .map(
                it ->
                    it.texts() == null
                        ? it.withTexts(new Finding.LocaleTexts(language, "", ""))
                        : it)
            .toList());
  }

  private List<Finding> runChecks(Translation read, Locale language) {
    Map<String, TableEntry> baseEntries = new LinkedHashMap<>();
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    List<Finding> findings = new ArrayList<>();
    for (TableEntry entry : read.entries()) {
      IndexedKey key = table.keys().get(entry.key());
      if (key != null && !entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)) {
        baseEntries.put(entry.key(), key.entry());
        // Every override is checked, whatever its file says about its state.
        entries.put(
            entry.key(),
            new TableEntry(entry.key(), entry.position(), entry.text(), Comments.NONE, Set.of()));
        compareKinds(key.entry(), entry)
            .or(() -> compareWithBlankBase(key, entry))
            .or(() -> NewMarkupCheck.find(key.entry(), entry))
            .ifPresent(findings::add);
        compareDirectives(key.entry(), entry).ifPresent(findings::add);
      }
    }
    Translation base = table.table().base();
    StringTable compared =
        table
            .table()
            .withTranslations(
                new Translation(base.locale(), base.files(), baseEntries),
                List.of(new Translation(language, read.files(), entries)));
    // The other formats' own checks are about their platforms, which never see an override.
    Map<Rule, TableCheck> formatChecks =
        compared.bundle().isPresent() ? table.origin().format().checks() : Map.of();
    TableCheckRunner.run(
            List.of(compared), it -> formatChecks, new ParseErrorIndex(List.of()), CHECKS)
        .findings()
        .stream()
        .filter(it -> it.position() == null || !base.files().contains(it.position().path()))
        .forEach(findings::add);
    return findings;
  }

  private static Optional<Finding> compareKinds(TableEntry base, TableEntry entry) {
    boolean isList = base.hasFlag(TableEntry.EntryFlag.LIST);
    return isList == entry.hasFlag(TableEntry.EntryFlag.LIST)
        ? Optional.empty()
        : Optional.of(
            OTHER_KIND
                .at(entry.position(), entry.key(), isList ? "a list" : "a single text")
                .withKey(entry.key()));
  }

  /** The table checks allow any placeholder if the base is blank, but no accessor can fill one. */
  private static Optional<Finding> compareWithBlankBase(IndexedKey key, TableEntry entry) {
    return key.signature().parameters().isEmpty()
            && key.entry().displayText().isBlank()
            && !key.accepts(entry)
        ? Optional.of(NO_ARGUMENTS.at(entry.position(), entry.key()).withKey(entry.key()))
        : Optional.empty();
  }

  private static Optional<Finding> compareDirectives(TableEntry base, TableEntry entry) {
    String compiled = ParameterDirective.of(base).map(ParameterDirective::text).orElse("");
    return ParameterDirective.of(entry)
        .filter(it -> !it.text().replaceAll("\\s", "").equals(compiled.replaceAll("\\s", "")))
        .map(it -> it.report(OTHER_DIRECTIVE, it.text()));
  }

  private Finding withOutcome(Finding finding, Set<String> unreadable, Locale locale) {
    if (finding.rule() == Rule.ARRAY_LENGTH) {
      return finding.withSeverity(Severity.WARNING).withConsequence("readers get this list.");
    }
    if (!REJECTING_RULES.contains(finding.rule()) && !unreadable.contains(finding.key())) {
      return finding.withSeverity(Severity.WARNING);
    }
    boolean mayChangeSignature =
        finding.rule() == Rule.PLACEHOLDER_MISMATCH
            && OverrideReader.languageOf(locale, table.table())
                .equals(table.table().base().locale());
    return finding
        .withSeverity(Severity.ERROR)
        .withConsequence(
            "readers keep the text that they have without this override."
                + (mayChangeSignature ? " A changed signature needs a compile." : ""));
  }
}
