package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.LocalizationFormat;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.KeyLookupRecognizer;
import dev.l10ngen.core.usage.KeyUsages;
import dev.l10ngen.core.usage.UndefinedKeyFinder;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the keys that the app's code looks up and no table defines. A lookup does not specify which
 * job it belongs to, so this check runs once over the tables of all jobs.
 */
public record UndefinedKeyChecker(FormatRegistry formats, Workspace workspace) {
  public Report check(List<Outcome<TableSet>> allJobs) {
    AppCode code = workspace.code();
    if (!code.hasSources()) {
      return Report.EMPTY;
    }
    Report unreadableCode = Report.of(code.usageIndex().findings());
    if (!workspace.settings().isEnabled(Rule.UNDEFINED_KEY)) {
      return unreadableCode;
    }
    UndefinedKeyFinder finder = new UndefinedKeyFinder();

    Set<KeyLookupRecognizer> recognizers = new LinkedHashSet<>();
    for (Outcome<TableSet> read : allJobs) {
      addTables(read, table -> true, finder);
      for (StringTable table : read.value().tables()) {

        read.value().formatOf(table).lookupRecognizer().ifPresent(recognizers::add);
      }
    }
    try {
      for (Outcome<TableSet> read :
          new ProjectTables(formats, workspace).readOtherTables(allJobs)) {
        addTables(read, table -> canDefineKeys(read.value().formatOf(table)), finder);
      }
    } catch (InvalidInputException e) {
      return unreadableCode.plus(
          Report.ofNote("cannot tell which keys are undefined: " + e.finding().message() + "."));
    }
    return unreadableCode.plus(
        finder.findUndefinedKeys(KeyUsages.of(List.copyOf(recognizers), workspace).all(), code));
  }

  private static void addTables(
      Outcome<TableSet> read, Predicate<StringTable> filter, UndefinedKeyFinder finder) {
    ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
    for (StringTable table : read.value().tables().stream().filter(filter).toList()) {
      finder.addTable(table, parseErrors.hasErrorsIn(table.base()));
    }
  }

  /**
   * Returns whether a lookup could read its key from a table of this format. A platform's own
   * lookups read only that platform's format, but a usage pattern can refer to any format.
   */
  private boolean canDefineKeys(LocalizationFormat format) {
    return !workspace.settings().usagePatterns().isEmpty() || format.lookupRecognizer().isPresent();
  }
}
