package dev.l10ngen.processor.cli;

import dev.l10ngen.core.check.ParseErrorIndex;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.code.CodeFile;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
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

/**
 * The {@code migrate} command, which replaces {@code NSLocalizedString} calls in Swift and
 * Objective-C with calls of the generated accessors. It leaves Java to {@link MigrateJavaCommand}.
 */
final class MigrateCommand {
  private static final Flag STRINGS =
      Flag.repeated(
          "--strings",
          "PATH",
          "Read the texts from this file or folder, which should be an input of the"
              + " generated accessors. May be repeated. Default: the Localizable table below the"
              + " given paths, or else below the current folder.");
  private static final Flag ENUM_NAME =
      Flag.value("--enum-name", "NAME", "Use this name for the generated enum. Default: L10n.");
  private static final Flag OBJC_TEMPLATE =
      Flag.value(
          "--objc-template",
          "NAME",
          "In Objective-C, call the accessors that this template generates: objc-h or"
              + " flat-swift5-objc. Default: objc-h.");
  private static final Flag OBJC_HEADER =
      Flag.value(
          "--objc-header",
          "NAME",
          "Import this header in each changed Objective-C file. Default: Localizable.h for"
              + " objc-h, and none for flat-swift5-objc.");

  private final Invocation invocation;
  private final MigrationTargets targets;
  private final Set<Optional<Path>> swiftPackages;
  private final Optional<String> objcHeader;

  private MigrateCommand(
      Invocation invocation,
      MigrationTargets targets,
      Set<Optional<Path>> swiftPackages,
      Optional<String> objcHeader) {
    this.invocation = invocation;
    this.targets = targets;
    this.swiftPackages = swiftPackages;
    this.objcHeader = objcHeader;
  }

  static Command create() {
    return new Command("migrate", "Replace lookups by key with calls of the generated accessors.")
        .arguments(
            "PATH...",
            "1..*",
            "The Java, Swift or Objective-C files to migrate, or folders that contain them.")
        .flags(
            STRINGS,
            MigrateJavaCommand.JAVA_CLASS,
            MigrateJavaCommand.DECLARE_PARAMS,
            CheckFlags.CLASS_PATH,
            ENUM_NAME,
            OBJC_TEMPLATE,
            OBJC_HEADER,
            Flag.OPTION,
            Flag.WRITE,
            Flag.QUIET)
        .examples(
            "migrate src/main/java --strings messages.properties --java-class shop.L10n",
            "migrate App",
            "migrate Sources --strings en.lproj --write",
            "migrate App --objc-template flat-swift5-objc --objc-header App-Swift.h")
        .runs(MigrateCommand::run);
  }

  private static int run(Invocation invocation) throws InvalidInputException {
    if (invocation.has(MigrateJavaCommand.JAVA_CLASS)) {
      return new MigrateJavaCommand(invocation).run(invocation.values(STRINGS));
    }
    if (invocation.has(MigrateJavaCommand.DECLARE_PARAMS) || hasOnlyJava(invocation)) {
      throw new UsageException("To migrate Java, name the generated class with --java-class.");
    }
    boolean usesObjcClasses =
        invocation.choice(OBJC_TEMPLATE, "objc-h", "flat-swift5-objc").equals("objc-h");
    List<Finding> findings = new ArrayList<>();
    List<Path> files =
        invocation.projectFiles(List.of("swift", "m", "mm")).collectFindingsInto(findings);
    List<Finding> tableFindings = new ArrayList<>();
    TableSet tableSet =
        MigrationTableReader.read(invocation, invocation.values(STRINGS))
            .collectFindingsInto(tableFindings);
    List<StringTable> tables =
        tableSet.tables().stream().map(ParseErrorIndex::removeUnusableEntries).toList();
    String enumName = invocation.value(ENUM_NAME).orElse(tableSet.naming().typeName());
    MigrationTargets targets =
        MigrationTargets.of(
                tables,
                tableSet.naming(),
                enumName,
                usesObjcClasses
                    ? MigrationTargets.ObjcApiStyle.OBJC_CLASSES
                    : MigrationTargets.ObjcApiStyle.SWIFT_CLASS)
            .collectFindingsInto(tableFindings);
    if (tableFindings.stream().anyMatch(Finding::isError)) {
      return invocation.report(tableFindings);
    }
    Set<Optional<Path>> swiftPackages =
        tables.stream()
            .map(table -> findSwiftPackage(table.base().files().get(0)))
            .collect(Collectors.toSet());
    Optional<String> objcHeader =
        invocation
            .value(OBJC_HEADER)
            .or(() -> Optional.of("Localizable.h").filter(it -> usesObjcClasses));
    new MigrateCommand(invocation, targets, swiftPackages, objcHeader).migrateAll(files, findings);
    return invocation.report(findings);
  }

  private void migrateAll(List<Path> files, List<Finding> findings) {
    int migrated = 0;
    int skipped = 0;
    for (Path path : files) {
      try {
        CallMigrator.Result result = migrateFile(path);
        migrated += result.migratedCount();
        skipped += result.skippedCalls().size();
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    invocation.printProgress(describeCounts(invocation, migrated, skipped));
    if (migrated + skipped == 0) {
      invocation.printProgress("Looked for NSLocalizedString in Swift and Objective-C files.");
    }
  }

  static String describeCounts(Invocation invocation, int migrated, int skipped) {
    String label =
        invocation.has(Flag.WRITE) ? "Calls changed: " : "Calls that --write would change: ";
    return label + migrated + ". Skipped: " + skipped + ".";
  }

  private static boolean hasOnlyJava(Invocation invocation) throws InvalidInputException {
    List<Path> files =
        ProjectFileFinder.findFiles(invocation.paths(invocation.arguments()), new FileSnapshot())
            .value();
    return files.stream()
        .flatMap(it -> CodeLanguage.of(it).stream())
        .filter(it -> it != CodeLanguage.KOTLIN)
        .distinct()
        .toList()
        .equals(List.of(CodeLanguage.JAVA));
  }

  private CallMigrator.Result migrateFile(Path path) throws InvalidInputException {
    InputFile file = InputFile.read(path, Optional.empty());
    SourceFile source = file.decode();
    CodeFile code = CodeFile.of(source, CodeLanguage.of(path).orElseThrow());
    boolean isObjc = code.language() == CodeLanguage.OBJECTIVE_C;
    CallMigrator.Result result;
    if (!swiftPackages.contains(findSwiftPackage(path))) {
      result =
          CallMigrator.skipAllCalls(
              code,
              targets,
              "it is in a different Swift package from its texts, so the accessors may"
                  + " not be visible");
    } else if (isObjc && objcHeader.isEmpty() && !source.content().contains("-Swift.h")) {
      result =
          CallMigrator.skipAllCalls(
              code, targets, "its file imports no Swift header; specify one with --objc-header");
    } else {
      result = CallMigrator.migrateFile(code, targets);
    }
    result
        .skippedCalls()
        .forEach(
            skippedCall ->
                invocation.printProgress(
                    skippedCall.position() + ": note: call skipped: " + skippedCall.reason()));
    if (result.migratedCount() > 0) {
      String migratedCode =
          isObjc && objcHeader.isPresent()
              ? ObjcImports.addImport(result.code(), objcHeader.get())
              : result.code();
      invocation.printDiff(path, source.content(), migratedCode);
      if (invocation.has(Flag.WRITE)) {
        AtomicFileWriter.rewrite(path, file.encoding().encode(migratedCode));
      }
    }
    return result;
  }

  /** Returns the nearest folder above {@code file} that contains a {@code Package.swift}. */
  private static Optional<Path> findSwiftPackage(Path file) {
    Path folder = Folders.parentOf(file);
    while (folder != null && !Files.exists(folder.resolve("Package.swift"))) {
      folder = folder.getParent();
    }
    return Optional.ofNullable(folder);
  }
}
