package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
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
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the keys that the app's code looks up and no table defines, and has the arguments of the
 * lookups checked. A lookup does not specify which job it belongs to, so this check runs once over
 * the tables of all jobs.
 */
public record UndefinedKeyChecker(FormatRegistry formats, Workspace workspace) {
  public Report check(List<Outcome<TableSet>> allJobs) {
    AppCode code = workspace.code();
    if (!code.hasSources()) {
      return Report.EMPTY;
    }
    Report undefined =
        workspace.settings().isEnabled(Rule.UNDEFINED_KEY)
            ? findUndefinedKeys(allJobs)
            : Report.EMPTY;
    Report calls = new ProjectCallChecker(formats, workspace).check(allJobs);
    // A usage pattern may match a call that is also recognized.
    Set<List<?>> reported =
        undefined.findings().stream().map(UndefinedKeyChecker::placeOf).collect(Collectors.toSet());
    return Report.of(code.usageIndex().findings())
        .plus(undefined)
        .plus(
            calls.withFindings(
                calls.findings().stream().filter(it -> !reported.contains(placeOf(it))).toList()));
  }

  private static List<?> placeOf(Finding finding) {
    Position position = Objects.requireNonNull(finding.position());
    return List.of(position.path(), position.offset());
  }

  private Report findUndefinedKeys(List<Outcome<TableSet>> allJobs) {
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
      return Report.ofNote("cannot tell which keys are undefined: " + e.finding().message() + ".");
    }
    return finder.findUndefinedKeys(
        KeyUsages.of(List.copyOf(recognizers), workspace).all(), workspace.code());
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
