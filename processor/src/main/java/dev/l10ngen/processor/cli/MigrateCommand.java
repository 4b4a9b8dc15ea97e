package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.emit.Diff;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.KnownFormats;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.kinds.strings.TableSet;
import dev.l10ngen.processor.kinds.strings.accessors.Accessor;
import dev.l10ngen.processor.kinds.strings.accessors.AccessorNames;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.rewrite.Migration;
import dev.l10ngen.processor.kinds.strings.rewrite.Migration.Target;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.CodeLanguage;
import dev.l10ngen.processor.usage.OwnFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns Swift's {@code NSLocalizedString} calls into calls of the generated accessors. */
final class MigrateCommand {
  private static final Flag STRINGS =
      Flag.repeated(
          "--strings", "PATH", "The inputs of your accessors. Default: the Localizable in PATH.");
  private static final Flag ENUM_NAME =
      Flag.value("--enum-name", "NAME", "The generated enum. Default: L10n.");
  private static final Flag WRITE = Flag.toggle("--write", "Change the files.");

  private MigrateCommand() {}

  static Command create() {
    return new Command("migrate", "Turn NSLocalizedString calls into generated accessors.")
        .arguments("PATH...", "1..*", "Swift files, or folders that hold them.")
        .flags(STRINGS, ENUM_NAME, Flag.OPTION, WRITE, Flag.QUIET)
        .examples("migrate App", "migrate Sources --strings en.lproj --write")
        .runs(MigrateCommand::run);
  }

  private static int run(Call call) throws Refusal {
    List<Finding> findings = new ArrayList<>();
    List<Path> files = call.ownFiles(List.of("swift")).collect(findings);
    Outcome<Map<String, Map<String, Target>>> targets = targets(call);
    if (targets.failed()) {
      return call.report(targets.findings());
    }
    int migrated = 0;
    int left = 0;
    for (Path path : files) {
      try {
        Migration.Result result = migrate(call, path, targets.value());
        migrated += result.migrated();
        left += result.doubts().size();
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    String verb = call.has(WRITE) ? "Calls changed: " : "Calls that --write would change: ";
    call.say(verb + migrated + ". Left as they are: " + left + ".");
    return call.report(findings);
  }

  private static Migration.Result migrate(
      Call call, Path path, Map<String, Map<String, Target>> targets) throws Refusal {
    InputFile file = InputFile.read(path, Optional.empty());
    SourceFile source = file.text();
    Migration.Result result = Migration.of(CodeFile.of(source, CodeLanguage.SWIFT), targets);
    for (Migration.Doubt doubt : result.doubts()) {
      call.say(doubt.position() + ": note: left as it is: " + doubt.reason());
    }
    if (result.migrated() > 0) {
      String name = call.console().show(path).replace(File.separatorChar, '/');
      call.console().print(Diff.of(Visible.of(name), source.content(), result.code()));
      if (call.has(WRITE)) {
        AtomicFile.write(path, file.encoding().encode(result.code()));
      }
    }
    return result;
  }

  private static Outcome<Map<String, Map<String, Target>>> targets(Call call) throws Refusal {
    List<String> inputs = call.has(STRINGS) ? call.values(STRINGS) : List.of(loneTable(call));
    Options options =
        GenerateCommand.options(Kinds.USUAL, call).with(Options.ALL_LOCALES, !call.has(STRINGS));
    Request request =
        Request.toRead(Inputs.from(call.console().folder(), inputs, Optional.empty()), options);
    List<Finding> findings = new ArrayList<>();
    TableSet set =
        new StringsKind().read(request, Workspace.of(Settings.DEFAULT)).collect(findings);
    findings.replaceAll(it -> it.rule() == Rule.SETUP ? it.as(Severity.ERROR) : it);
    List<Table> tables = set.tables();
    String enumName = call.value(ENUM_NAME).orElse(set.names().typeName());
    Map<String, Map<String, Target>> targets = new HashMap<>();
    for (Group<Accessor> table :
        AccessorNames.of(tables, set.keys(), set.names(), Language.SWIFT).collect(findings)) {
      String outer = tables.size() == 1 ? enumName : enumName + "." + table.name();
      Map<String, Target> byKey = new HashMap<>();
      table
          .byPath(outer)
          .forEach((path, it) -> byKey.put(it.key().name(), new Target(it.key(), path)));
      targets.put(table.source(), byKey);
    }
    return new Outcome<>(targets, findings);
  }

  /** The one {@code Localizable} table among the paths, or else in the current folder. */
  private static String loneTable(Call call) throws Refusal {
    Formats formats = KnownFormats.ALL;
    for (List<Path> folders :
        List.of(call.paths(call.arguments()), List.of(call.console().folder()))) {
      List<String> tables =
          OwnFiles.below(folders, new Snapshot()).value().stream()
              .filter(
                  file ->
                      Folders.stemOf(file).equals(Migration.USUAL_TABLE)
                          && formats.of(file).isPresent())
              .collect(
                  Collectors.toMap(
                      formats::homeOf, Folders::nameOf, (first, other) -> first, TreeMap::new))
              .entrySet()
              .stream()
              .map(home -> home.getKey().resolve(home.getValue()).toString())
              .toList();
      if (tables.size() == 1) {
        return tables.get(0);
      }
      if (tables.size() > 1) {
        throw new WrongCall("Choose a table with --strings: " + String.join(", ", tables));
      }
    }
    throw new WrongCall("There is no Localizable table here. Name your tables with --strings.");
  }
}
