package dev.l10ngen.processor.cli;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.code.CodeFile;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.processor.migrate.CallMigrator;
import dev.l10ngen.processor.migrate.MigrationTargets;
import dev.l10ngen.processor.migrate.ObjcImports;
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

  private final Invocation call;
  private final MigrationTargets targets;
  private final Set<Optional<Path>> swiftPackages;
  private final Optional<String> objcHeader;

  private MigrateCommand(
      Invocation call,
      MigrationTargets targets,
      Set<Optional<Path>> packages,
      Optional<String> header) {
    this.call = call;
    this.targets = targets;
    this.swiftPackages = packages;
    this.objcHeader = header;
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

  private static int run(Invocation call) throws InvalidInputException {
    boolean classes = call.choice(OBJC_TEMPLATE, "objc-h", "flat-swift5-objc").equals("objc-h");
    List<Finding> findings = new ArrayList<>();
    List<Path> files = call.projectFiles(List.of("swift", "m", "mm")).collectFindingsInto(findings);
    List<Finding> aboutTables = new ArrayList<>();
    TableSet set =
        MigrationTableReader.read(call, call.values(STRINGS)).collectFindingsInto(aboutTables);
    List<StringTable> tables =
        set.tables().stream().map(ParseErrorIndex::removeUnusableEntries).toList();
    String enumName = call.value(ENUM_NAME).orElse(set.naming().typeName());
    MigrationTargets targets =
        MigrationTargets.of(
                tables,
                set.naming(),
                enumName,
                classes
                    ? MigrationTargets.ObjcApiStyle.OBJC_CLASSES
                    : MigrationTargets.ObjcApiStyle.SWIFT_CLASS)
            .collectFindingsInto(aboutTables);
    if (aboutTables.stream().anyMatch(Finding::isError)) {
      return call.report(aboutTables);
    }
    Set<Optional<Path>> packages =
        tables.stream()
            .map(table -> findSwiftPackage(table.base().files().get(0)))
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
        CallMigrator.Result result = migrateFile(path);
        migrated += result.migratedCount();
        left += result.skippedCalls().size();
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    String verb = call.has(Flag.WRITE) ? "Calls changed: " : "Calls that --write would change: ";
    call.printProgress(verb + migrated + ". Left as they are: " + left + ".");
  }

  private CallMigrator.Result migrateFile(Path path) throws InvalidInputException {
    InputFile file = InputFile.read(path, Optional.empty());
    SourceFile source = file.decode();
    CodeFile code = CodeFile.of(source, CodeLanguage.of(path).orElseThrow());
    boolean objc = code.language() == CodeLanguage.OBJECTIVE_C;
    CallMigrator.Result result;
    if (!swiftPackages.contains(findSwiftPackage(path))) {
      result =
          CallMigrator.skipAllCalls(
              code,
              targets,
              "it is in another Swift package than its texts, and may not see the accessors");
    } else if (objc && objcHeader.isEmpty() && !source.content().contains("-Swift.h")) {
      result =
          CallMigrator.skipAllCalls(
              code, targets, "its file imports no Swift header; name one with --objc-header");
    } else {
      result = CallMigrator.migrateFile(code, targets);
    }
    result
        .skippedCalls()
        .forEach(
            doubt ->
                call.printProgress(doubt.position() + ": note: left as it is: " + doubt.reason()));
    if (result.migratedCount() > 0) {
      String changed =
          objc && objcHeader.isPresent()
              ? ObjcImports.addImport(result.code(), objcHeader.get())
              : result.code();
      call.printDiff(path, source.content(), changed);
      if (call.has(Flag.WRITE)) {
        AtomicFileWriter.write(path, file.encoding().encode(changed));
      }
    }
    return result;
  }

  /** The folder of the nearest {@code Package.swift}. */
  private static Optional<Path> findSwiftPackage(Path file) {
    Path folder = Folders.parentOf(file);
    while (folder != null && !Files.exists(folder.resolve("Package.swift"))) {
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }
}
