package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.EntrySuppressions;
import dev.l10ngen.core.check.InheritedFindingFilter;
import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.check.TableCheckRunner;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.usage.KeyLookupRecognizer;
import dev.l10ngen.core.usage.KeyUsageMatcher;
import dev.l10ngen.core.usage.UnusedKeyFinder;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Runs every check that needs only the tables of one job. */
public final class TableSetChecker {
  private TableSetChecker() {}

  /** Returns the findings of reading and of the checks, each at its rule's default severity. */
  public static Report check(Outcome<TableSet> read, Workspace workspace) {
    ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
    TableSet parsed = read.value().map(parseErrors::removeBrokenEntries);
    Report checked =
        TableCheckRunner.run(
            parsed.tables(),
            table -> parsed.formatOf(table).checks(),
            parseErrors,
            workspace.settings());
    List<KeyLookupRecognizer> recognizers =
        parsed.tables().stream()
            .flatMap(table -> parsed.formatOf(table).lookupRecognizer().stream())
            .distinct()
            .toList();
    Report unused =
        new UnusedKeyFinder(recognizers, parsed.naming(), workspace)
            .findUnusedKeys(parsed.tables());
    EntrySuppressions suppressions = new EntrySuppressions(read.value().tables());

    // Several tables can share a folder, and each of them reports that folder's problems.
    List<Finding> findings = new ArrayList<>(new LinkedHashSet<>(read.findings()));
    findings.addAll(suppressions.findings());
    checked.findings().stream()
        .filter(it -> !isRedundantButUsed(it, parsed, workspace.code()))
        .forEach(findings::add);
    findings.addAll(unused.findings());
    return new Report(
        suppressions.applySuppressions(InheritedFindingFilter.filter(findings, parsed.tables())),
        checked.coverage(),
        checked.plus(unused).notes());
  }

  /** Returns the tables without the entries that could not be parsed or cannot be formatted. */
  public static TableSet removeInvalidEntries(Outcome<TableSet> read) {
    ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
    return read.value()
        .map(parseErrors::removeBrokenEntries)
        .map(ParseErrorIndex::removeUnusableEntries);
  }

  /**
   * Returns whether the finding reports a redundant key that the app's code looks up. The app shows
   * such a translation even if the base lacks the key.
   */
  private static boolean isRedundantButUsed(Finding finding, TableSet tables, AppCode code) {
    String key = finding.key();
    return finding.rule() == Rule.REDUNDANT_KEY
        && key != null
        && code.hasSources()
        && new KeyUsageMatcher(code.usageIndex().value(), tables.naming().separator())
            .isUsedAsString(key);
  }
}
