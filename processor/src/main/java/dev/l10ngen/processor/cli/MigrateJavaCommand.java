package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.engine.TableSetChecker;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.GeneratedFiles;
import dev.l10ngen.processor.config.ProjectJobs;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.migrate.MockFinder;
import dev.l10ngen.processor.migrate.java.JavaAccessors;
import dev.l10ngen.processor.migrate.java.JavaMigration;
import dev.l10ngen.processor.pipeline.KindRegistry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The part of {@code migrate} that rewrites Java, which {@code --java-class} selects. */
record MigrateJavaCommand(Invocation invocation) {
  static final Flag JAVA_CLASS =
      Flag.value(
          "--java-class",
          "NAME",
          "Migrate Java code to this generated class, such as shop.L10n. Requires --strings.");
  static final Flag DECLARE_PARAMS =
      Flag.toggle(
          "--declare-params",
          "Also write l10ngen:params directives, from the names and types that the Java code passes.");

  private static final String NOTHING_FOUND =
      "Found no lookups in %d Java files. Looked for ResourceBundle.getString, also inside MessageFormat.format and String.format, for MessageSource.getMessage, and for your own methods that only call these. A bundle's base name must be that of a file in --strings.";

  int run(List<String> inputNames) throws InvalidInputException {
    TargetClass javaClass =
        TargetClass.parse(invocation.value(JAVA_CLASS).orElseThrow(), true)
            .orElseThrow(
                () ->
                    new UsageException("--java-class must be a qualified name such as shop.L10n."));
    if (inputNames.isEmpty()) {
      throw new UsageException("--java-class requires --strings, with the inputs of that class.");
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new UsageException(
          "Migrating Java needs a JDK, and this Java runtime has no compiler.");
    }
    List<Finding> findings = new ArrayList<>();
    Workspace workspace = Workspace.of(CheckFlags.parseSettings(invocation));
    OptionValues options =
        ProjectJobs.findOptionsOf(
            javaClass,
            invocation.paths(invocation.arguments()),
            GenerateCommand.parseOptions(KindRegistry.STRINGS, invocation),
            workspace);
    Outcome<TableSet> read =
        MigrationTableReader.readInputs(
            invocation,
            inputNames,
            options,
            RequestedOutputs.of(Optional.of(javaClass), List.of()),
            workspace);
    Outcome<JavaAccessors> accessors =
        JavaAccessors.of(
            TableSetChecker.removeInvalidEntries(read),
            javaClass,
            TextOptions.parse(options).accessors());
    if (read.hasErrors() || accessors.hasErrors()) {
      return invocation.report(
          Stream.concat(read.findings().stream(), accessors.findings().stream())
              .filter(Finding::isError)
              .toList());
    }
    Map<Path, InputFile> files = readSources(findings);
    List<SourceFile> sources = new ArrayList<>();
    for (InputFile file : files.values()) {
      sources.add(file.decode());
    }
    if (!sources.isEmpty()) {
      apply(
          JavaMigration.plan(
                  sources,
                  workspace.settings().classPath(),
                  accessors.value(),
                  invocation.has(DECLARE_PARAMS))
              .collectFindingsInto(findings),
          files,
          options);
    } else {
      invocation.printProgress(NOTHING_FOUND.formatted(0));
    }
    return invocation.report(findings);
  }

  // ISO-8859-1 keeps every byte of a file that is not Unicode.
  private Map<Path, InputFile> readSources(List<Finding> findings) throws InvalidInputException {
    Map<Path, InputFile> files = new LinkedHashMap<>();
    for (Path path : invocation.projectFiles(List.of("java")).collectFindingsInto(findings)) {
      try {
        InputFile file = InputFile.read(path, Optional.of(ISO_8859_1));
        if (!path.endsWith("module-info.java")
            && !GeneratedFiles.hasGeneratorMarker(file.decode())) {
          files.put(path, file);
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return files;
  }

  private void apply(JavaMigration migration, Map<Path, InputFile> files, OptionValues options)
      throws InvalidInputException {
    // The directives come first, because the rewritten calls may need them to compile.
    Map<Path, List<Position>> keysByFile =
        migration.directives().keySet().stream()
            .collect(Collectors.groupingBy(Position::path, TreeMap::new, Collectors.toList()));
    for (Map.Entry<Path, List<Position>> keys : keysByFile.entrySet()) {
      InputFile file =
          InputFile.read(keys.getKey(), options.encoding()).withDefaultLegacyEncoding(ISO_8859_1);
      change(
          file, withDirectives(file.decode().content(), keys.getValue(), migration.directives()));
    }
    for (Map.Entry<Path, String> content : migration.contents().entrySet()) {
      change(Objects.requireNonNull(files.get(content.getKey())), content.getValue());
    }
    migration
        .skippedCalls()
        .forEach(
            it -> invocation.printProgress(it.position() + ": note: call skipped: " + it.reason()));
    MockFinder.findMock(List.copyOf(files.keySet()), migration.replacedTypes())
        .ifPresent(
            it ->
                invocation
                    .console()
                    .printMessage(
                        it
                            + ": warning: tests mock a lookup that the migrated code no longer calls, so they get the real texts."));
    invocation.printProgress(
        migration.migratedCount() + migration.skippedCalls().size() == 0
            ? NOTHING_FOUND.formatted(files.size())
            : MigrateCommand.describeCounts(
                invocation, migration.migratedCount(), migration.skippedCalls().size()));
  }

  // Lines are counted, because a file with stray bytes has other offsets when it is read for its
  // texts.
  private static String withDirectives(
      String content, List<Position> keys, Map<Position, String> directives) {
    String[] lines = content.split("(?<=\\n)|(?<=\\r)(?!\\n)", -1);
    for (Position key : keys) {
      lines[key.line() - 1] =
          directives.get(key) + (content.contains("\r\n") ? "\r\n" : "\n") + lines[key.line() - 1];
    }
    return String.join("", lines);
  }

  private void change(InputFile file, String content) throws InvalidInputException {
    invocation.printDiff(file.path(), file.decode().content(), content);
    if (invocation.has(Flag.WRITE)) {
      AtomicFileWriter.rewrite(file.path(), file.encoding().encode(content));
    }
  }
}
