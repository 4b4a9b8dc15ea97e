package dev.l10ngen.core.engine;

import dev.l10ngen.core.check.EntrySuppressions;
import dev.l10ngen.core.convert.TableConverter;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.ConvertedFile;
import dev.l10ngen.core.model.StringTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Converts the tables to the files of other platforms. */
public final class TableSetConverter {
  private static final Problem UNKNOWN_FORMAT =
      new Problem(Rule.SETUP, "texts cannot be converted to \"{0}\"", "Use one of: {1}.");

  private TableSetConverter() {}

  /** Returns the target that the user has named, such as "android". */
  public static ConversionTarget findTarget(FormatRegistry formats, String name)
      throws InvalidInputException {
    List<String> names = formats.conversionTargets().stream().map(ConversionTarget::name).toList();
    if (!names.contains(name)) {
      throw new InvalidInputException(
          UNKNOWN_FORMAT.withoutPosition(name, String.join(", ", names)));
    }
    return formats.conversionTargets().get(names.indexOf(name));
  }

  /** Returns the target's files, and a finding for each text that they cannot express exactly. */
  public static Outcome<List<ConvertedFile>> convert(TableSet tableSet, ConversionTarget target) {
    List<Finding> findings = new ArrayList<>();
    List<StringTable> tables = new ArrayList<>();

    for (StringTable table : tableSet.tables()) {
      tables.add(
          TableConverter.convert(table, tableSet.asRead().get(tables.size()), target)
              .collectFindingsInto(findings));
    }
    List<ConvertedFile> files =
        target
            .write(tables, TableConverter.targetTableNames(tables, target))
            .collectFindingsInto(findings);
    return new Outcome<>(
        files, new EntrySuppressions(tableSet.asRead()).applySuppressions(findings));
  }

  /**
   * Returns the tables as Swift code finds them in the app's bundle. A table is converted unless
   * Apple's platforms read its format.
   */
  public static TableSet forSwift(TableSet tableSet, FormatRegistry formats) {
    Optional<ConversionTarget> target = formats.appleTargets().stream().findFirst();
    if (target.isEmpty()
        || tableSet.tables().stream()
            .allMatch(it -> tableSet.formatOf(it).isReadByApplePlatforms())) {
      return tableSet;
    }
    Map<String, String> names = TableConverter.targetTableNames(tableSet.tables(), target.get());
    List<StringTable> tables = new ArrayList<>();
    for (StringTable table : tableSet.tables()) {
      StringTable converted = TableConverter.convert(table, table, target.get()).value();
      tables.add(
          tableSet.formatOf(table).isReadByApplePlatforms()
              ? table
              : new StringTable(
                  names.getOrDefault(table.name(), table.name()),
                  converted.layout(),
                  converted.base(),
                  converted.translations()));
    }
    return new TableSet(tables, Map.of(), tableSet.options(), tableSet.naming());
  }
}
