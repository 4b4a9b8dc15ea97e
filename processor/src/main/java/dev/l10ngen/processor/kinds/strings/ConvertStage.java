package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.processor.emit.ConvertedFile;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.Conversion;
import dev.l10ngen.processor.kinds.strings.check.EntryComments;
import dev.l10ngen.processor.kinds.strings.convert.TableConverter;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.model.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Converts the tables to the files of other platforms. */
final class ConvertStage {
  private static final Problem NO_SUCH_FORMAT =
      new Problem(Rule.SETUP, "texts cannot be converted to \"{0}\"", "Use one of: {1}.");

  private ConvertStage() {}

  static Target target(Formats formats, Conversion conversion) throws Refusal {
    List<String> names = formats.targets().stream().map(Target::name).toList();
    if (!names.contains(conversion.format())) {
      throw new Refusal(NO_SUCH_FORMAT.with(conversion.format(), String.join(", ", names)));
    }
    return formats.targets().get(names.indexOf(conversion.format()));
  }

  static Outcome<Output> run(TableSet set, Target target, String folder) {
    List<Finding> findings = new ArrayList<>();
    List<Table> tables = new ArrayList<>();
    Set<Path> sources = new HashSet<>();
    for (Table table : set.tables()) {
      tables.add(
          TableConverter.convert(table, set.asRead().get(tables.size()), target).collect(findings));
      table.locales().forEach(it -> sources.addAll(it.files()));
    }
    List<ConvertedFile> files =
        target.write(tables, TableConverter.names(tables, target)).collect(findings);
    return new Outcome<>(
        new Output.Converted(folder, target.extensions(), files, sources),
        new EntryComments(set.asRead()).heed(findings));
  }

  /**
   * The tables as Swift finds them in the bundle: converted, unless Apple's platforms read them.
   */
  static TableSet forSwift(TableSet set, Formats formats) {
    Optional<Target> target = formats.forSwift().stream().findFirst();
    if (target.isEmpty() || set.tables().stream().allMatch(it -> set.formatOf(it).servesSwift())) {
      return set;
    }
    Map<String, String> names = TableConverter.names(set.tables(), target.get());
    List<Table> tables = new ArrayList<>();
    for (Table table : set.tables()) {
      Table made = TableConverter.convert(table, table, target.get()).value();
      tables.add(
          set.formatOf(table).servesSwift()
              ? table
              : new Table(
                  names.getOrDefault(table.name(), table.name()),
                  made.layout(),
                  made.base(),
                  made.translations()));
    }
    return new TableSet(tables, Map.of(), set.names());
  }
}
