package dev.l10ngen.core.engine;

import dev.l10ngen.core.accessors.EnumAccessor;
import dev.l10ngen.core.accessors.EnumAccessorBuilder;
import dev.l10ngen.core.check.ArrayLengthCheck;
import dev.l10ngen.core.check.DeclarationCheck;
import dev.l10ngen.core.check.EntrySuppressions;
import dev.l10ngen.core.check.InheritedFindingFilter;
import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.check.TableCheckRunner;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.settings.EnumKeysOption;
import dev.l10ngen.core.usage.KeyLookupRecognizer;
import dev.l10ngen.core.usage.UnusedKeyFinder;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.calls.LookupEvidenceFilter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs every check that needs only the tables of one job. */
public final class TableSetChecker {
  private TableSetChecker() {}

  /** Returns the findings of reading and of the checks, each at its rule's default severity. */
  public static Report check(Outcome<TableSet> read, Workspace workspace) {
    ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
    TableSet parsed =
        read.value().map(TranslatorNotes::removeFrom).map(parseErrors::removeBrokenEntries);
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
    EnumAccessorBuilder enums = parsed.enums(workspace.classes());
    Outcome<List<EnumAccessor>> enumAccessors = enums.build();
    UnusedKeyFinder finder =
        new UnusedKeyFinder(
            parsed.tables(),
            findEnumKeys(enums, enumAccessors.value()),
            recognizers,
            table -> parsed.formatOf(table).exemptions(table, workspace),
            parsed.naming(),
            workspace);
    EntrySuppressions suppressions = new EntrySuppressions(read.value().tables());

    // Several tables can share a folder, and each of them reports that folder's problems.
    List<Report> reports =
        new ArrayList<>(
            List.of(
                Report.of(List.copyOf(new LinkedHashSet<>(read.findings()))),
                Report.of(suppressions.findings())));
    Map<Boolean, List<Finding>> byIsRedundant =
        checked.findings().stream()
            .collect(Collectors.partitioningBy(it -> it.rule() == Rule.REDUNDANT_KEY));
    reports.add(checked.withFindings(byIsRedundant.getOrDefault(false, List.of())));
    byIsRedundant
        .getOrDefault(true, List.of())
        .forEach(it -> reports.add(finder.judgeRedundantKey(it)));
    reports.add(finder.findUnusedKeys());
    for (StringTable table : parsed.tables()) {
      reports.add(
          Report.of(
              new DeclarationCheck(
                      ParseErrorIndex.removeUnusableEntries(table),
                      workspace.classes(),
                      parsed.options().accessors().strict())
                  .run()));
    }
    reports.add(Report.of(enumAccessors.findings()));
    enums.findUncheckedEnums().forEach(it -> reports.add(uncheckedEnumNote(it)));
    LookupEvidenceFilter lookups =
        new LookupEvidenceFilter(
            parsed.tables(),
            table -> parsed.formatOf(table).callRecognizer(),
            parsed.options(),
            parsed.naming().typeName(),
            workspace);
    return lookups
        .filter(Report.concat(reports))
        .filterFindings(
            findings ->
                TranslatorNotes.removeWarnings(
                    suppressions.applySuppressions(
                        InheritedFindingFilter.filter(findings, parsed.tables()))));
  }

  private static Report uncheckedEnumNote(EnumKeysOption option) {
    return Report.ofNote(
        "the keys \"%s\" are not checked against %s, which is neither in the sources nor on the class path."
            .formatted(option.prefix(), option.typeName()));
  }

  /**
   * Returns the keys that enum accessors show. If an enum cannot be found, any key with its prefix
   * may be one.
   */
  private static List<IndexedKey> findEnumKeys(
      EnumAccessorBuilder enums, List<EnumAccessor> accessors) {
    return Stream.concat(
            accessors.stream()
                .flatMap(it -> it.constants().stream())
                .map(EnumAccessor.Constant::key),
            enums.findUncheckedEnums().stream().flatMap(it -> enums.prefixedKeys(it).stream()))
        .toList();
  }

  /** Returns the tables without the entries that could not be parsed or cannot be formatted. */
  public static TableSet removeInvalidEntries(Outcome<TableSet> read) {
    ParseErrorIndex parseErrors = new ParseErrorIndex(read.findings());
    return read.value()
        .map(TranslatorNotes::removeFrom)
        .map(parseErrors::removeBrokenEntries)
        .map(ParseErrorIndex::removeUnusableEntries)
        .map(ArrayLengthCheck::removeMismatchedArrays);
  }
}
