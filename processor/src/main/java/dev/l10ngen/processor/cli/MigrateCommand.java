package dev.l10ngen.processor.cli;

import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.SourceFile;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.kinds.strings.TableSet;
import dev.l10ngen.processor.kinds.strings.check.Damage;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.rewrite.Imports;
import dev.l10ngen.processor.kinds.strings.rewrite.Migration;
import dev.l10ngen.processor.kinds.strings.rewrite.Targets;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.CodeLanguage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns {@code NSLocalizedString} calls into calls of the generated accessors. */
final class MigrateCommand {
  private static final Flag STRINGS =
      Flag.repeated(
          "--strings", "PATH", "The inputs of your accessors. Default: the Localizable in PATH.");
  private static final Flag ENUM_NAME =
      Flag.value("--enum-name", "NAME", "The generated enum. Default: L10n.");
  private static final Flag OBJC_TEMPLATE =
      Flag.value(
          "--objc-template",
          "NAME",
          "What Objective-C calls: objc-h or flat-swift5-objc. Default: objc-h.");
  private static final Flag OBJC_HEADER =
      Flag.value(
          "--objc-header", "NAME", "What it imports for that. Default for objc-h: Localizable.h.");

  private final Call call;
  private final Targets targets;
  private final Set<Optional<Path>> packages;
  private final Optional<String> header;

  private MigrateCommand(
      Call call, Targets targets, Set<Optional<Path>> packages, Optional<String> header) {
    this.call = call;
    this.targets = targets;
    this.packages = packages;
    this.header = header;
  }

  static Command create() {
    return new Command("migrate", "Turn NSLocalizedString calls into generated accessors.")
        .arguments("PATH...", "1..*", "Swift and Objective-C files, or folders that hold them.")
        .flags(STRINGS, ENUM_NAME, OBJC_TEMPLATE, OBJC_HEADER, Flag.OPTION, Flag.WRITE, Flag.QUIET)
        .examples(
            "migrate App",
            "migrate Sources --strings en.lproj --write",
            "migrate App --objc-template flat-swift5-objc --objc-header App-Swift.h")
        .runs(MigrateCommand::run);
  }

  private static int run(Call call) throws Refusal {
    boolean classes = call.choice(OBJC_TEMPLATE, "objc-h", "flat-swift5-objc").equals("objc-h");
    List<Finding> findings = new ArrayList<>();
    List<Path> files = call.ownFiles(List.of("swift", "m", "mm")).collect(findings);
    List<Finding> aboutTables = new ArrayList<>();
    TableSet set = MigratedTables.read(call, call.values(STRINGS)).collect(aboutTables);
    List<Table> tables = set.tables().stream().map(Damage::shippable).toList();
    String enumName = call.value(ENUM_NAME).orElse(set.names().typeName());
    Targets targets =
        Targets.of(
                tables,
                set.names(),
                enumName,
                classes ? Targets.Objc.CLASSES : Targets.Objc.SWIFT_CLASS)
            .collect(aboutTables);
    if (aboutTables.stream().anyMatch(Finding::isError)) {
      return call.report(aboutTables);
    }
    Set<Optional<Path>> packages =
        tables.stream()
            .map(table -> packageOf(table.base().files().get(0)))
            .collect(Collectors.toSet());
    Optional<String> header =
        call.value(OBJC_HEADER).or(() -> Optional.of("Localizable.h").filter(it -> classes));
    new MigrateCommand(call, targets, packages, header).migrateAll(files, findings);
    return call.report(findings);
  }

  private void migrateAll(List<Path> files, List<Finding> findings) {
    int migrated = 0;
    int left = 0;
    for (Path path : files) {
      try {
        Migration.Result result = migrate(path);
        migrated += result.migrated();
        left += result.doubts().size();
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    String verb = call.has(Flag.WRITE) ? "Calls changed: " : "Calls that --write would change: ";
    call.say(verb + migrated + ". Left as they are: " + left + ".");
  }

  private Migration.Result migrate(Path path) throws Refusal {
    InputFile file = InputFile.read(path, Optional.empty());
    SourceFile source = file.text();
    CodeFile code = CodeFile.of(source, CodeLanguage.of(path).orElseThrow());
    boolean objc = code.language() == CodeLanguage.OBJECTIVE_C;
    Migration.Result result;
    if (!packages.contains(packageOf(path))) {
      result =
          Migration.left(
              code,
              targets,
              "it is in another Swift package than its texts, and may not see the accessors");
    } else if (objc && header.isEmpty() && !source.content().contains("-Swift.h")) {
      result =
          Migration.left(
              code, targets, "its file imports no Swift header; name one with --objc-header");
    } else {
      result = Migration.of(code, targets);
    }
    result
        .doubts()
        .forEach(doubt -> call.say(doubt.position() + ": note: left as it is: " + doubt.reason()));
    if (result.migrated() > 0) {
      String changed =
          objc && header.isPresent() ? Imports.with(result.code(), header.get()) : result.code();
      call.printDiff(path, source.content(), changed);
      if (call.has(Flag.WRITE)) {
        AtomicFile.write(path, file.encoding().encode(changed));
      }
    }
    return result;
  }

  /** The folder of the nearest {@code Package.swift}. */
  private static Optional<Path> packageOf(Path file) {
    Path folder = Folders.parentOf(file);
    while (folder != null && !Files.exists(folder.resolve("Package.swift"))) {
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }
}
