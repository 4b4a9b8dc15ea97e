package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Severity;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.strings.KnownFormats;
import dev.l10ngen.processor.kinds.strings.StringsKind;
import dev.l10ngen.processor.kinds.strings.TableSet;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.kinds.strings.rewrite.Targets;
import dev.l10ngen.processor.usage.OwnFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the tables whose accessors {@code migrate} calls, as the command {@code strings} would. */
final class MigratedTables {
  private static final Formats FORMATS = KnownFormats.ALL;

  private MigratedTables() {}

  /** With no {@code named} inputs, it is the usual table, from the folder of its base locale. */
  static Outcome<TableSet> read(Call call, List<String> named) throws Refusal {
    Workspace workspace = Workspace.of(Settings.DEFAULT);
    Options options = GenerateCommand.options(Kinds.USUAL, call);
    if (!named.isEmpty()) {
      return read(call, named, options, workspace);
    }
    Outcome<TableSet> whole = read(call, List.of(loneTable(call)), options, workspace);
    List<String> own =
        whole.value().tables().stream()
            .flatMap(table -> table.base().files().stream())
            .filter(
                file ->
                    FORMATS.of(file).flatMap(it -> it.localeOf(Folders.parentOf(file))).isPresent())
            .map(Path::toString)
            .toList();
    return own.isEmpty() ? whole : read(call, own, options, workspace);
  }

  private static Outcome<TableSet> read(
      Call call, List<String> names, Options options, Workspace workspace) throws Refusal {
    Request request =
        Request.toRead(Inputs.from(call.console().folder(), names, Optional.empty()), options);
    Outcome<TableSet> read = new StringsKind().read(request, workspace);
    // A folder without texts is no warning here, since every call would be left.
    return new Outcome<>(
        read.value(),
        read.findings().stream()
            .map(it -> it.rule() == Rule.SETUP ? it.as(Severity.ERROR) : it)
            .toList());
  }

  /** The one usual table among the paths, or else in the current folder. */
  private static String loneTable(Call call) throws Refusal {
    for (List<Path> folders :
        List.of(call.paths(call.arguments()), List.of(call.console().folder()))) {
      Map<Path, String> byHome = new TreeMap<>();
      for (Path file : OwnFiles.below(folders, new Snapshot()).value()) {
        if (Folders.stemOf(file).equals(Targets.USUAL_TABLE) && FORMATS.of(file).isPresent()) {
          Path home = FORMATS.homeOf(file);
          byHome.putIfAbsent(home, home.resolve(file.getFileName()).toString());
        }
      }
      if (byHome.size() == 1) {
        return byHome.values().iterator().next();
      }
      if (byHome.size() > 1) {
        throw new WrongCall("Choose a table with --strings: " + String.join(", ", byHome.values()));
      }
    }
    throw new WrongCall("There is no Localizable table here. Name your tables with --strings.");
  }
}
