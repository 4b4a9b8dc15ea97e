package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.calls.CallChecker;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks the app's lookups by name once for each format, against the tables of all jobs and the
 * project's other tables.
 */
record ProjectCallChecker(FormatRegistry formats, Workspace workspace) {
  Report check(List<Outcome<TableSet>> allJobs) {
    if (!workspace.settings().isEnabled(Rule.UNDEFINED_KEY)
        && !workspace.settings().isEnabled(Rule.CALL_ARGUMENTS)) {
      return Report.EMPTY;
    }
    List<Outcome<TableSet>> tableSets = new ArrayList<>(allJobs);
    try {
      tableSets.addAll(new ProjectTables(formats, workspace).readOtherTables(allJobs));
    } catch (InvalidInputException reportedInANote) {
      return Report.EMPTY;
    }
    return Report.concat(
        ProjectTables.callRecognizersOf(allJobs).stream().map(it -> check(it, tableSets)).toList());
  }

  private Report check(CallRecognizer recognizer, List<Outcome<TableSet>> tableSets) {
    List<StringTable> tables = new ArrayList<>();
    boolean areKeysKnown = true;
    for (Outcome<TableSet> read : tableSets) {
      ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
      for (StringTable table : read.value().tables()) {
        if (read.value().formatOf(table).callRecognizer().equals(Optional.of(recognizer))) {
          tables.add(table);
          areKeysKnown &= !parseErrors.hasErrorsIn(table.base());
        }
      }
    }
    return new CallChecker(recognizer, tables, workspace).check(areKeysKnown);
  }
}
