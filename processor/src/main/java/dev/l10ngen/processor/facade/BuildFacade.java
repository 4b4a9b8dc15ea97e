package dev.l10ngen.processor.facade;

import dev.l10ngen.core.accessors.JavaClass;
import dev.l10ngen.core.accessors.JavaClassFinder;
import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.InputGuard;
import dev.l10ngen.core.io.InputProblems;
import dev.l10ngen.core.io.PortablePath;
import dev.l10ngen.core.settings.EnumKeysOption;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.code.ProjectClassFinder;
import dev.l10ngen.core.usage.files.ProjectFileFinder;
import dev.l10ngen.core.usage.files.ProjectFiles;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.FindingFormatter;
import dev.l10ngen.processor.report.ReportNotes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The entry point for build plugins: it runs their requests, and tells them which files are inputs.
 */
public final class BuildFacade {
  private BuildFacade() {}

  /**
   * Runs a request through the pipeline, and writes its outputs.
   *
   * @param folderCleaner deletes an output folder or a report that is out of date
   */
  public static BuildResult run(BuildRequest request, Consumer<File> folderCleaner) {
    return new InputGuard().protectInputsOf(() -> runGuarded(request, folderCleaner));
  }

  private static BuildResult runGuarded(BuildRequest request, Consumer<File> folderCleaner) {
    Report report;
    try {
      report = new BuildRequestRunner(request.texts(), folderCleaner).run(request);
    } catch (InvalidInputException e) {
      report = Report.of(List.of(e.finding()));
    } catch (OutOfMemoryError e) {
      report = Report.of(List.of(InputProblems.OUT_OF_MEMORY.withoutPosition()));
    }
    return toResult(report, request.texts().showAll());
  }

  private static BuildResult toResult(Report report, boolean showAll) {
    List<BuildResult.Message> messages = new ArrayList<>();
    // A conversion's finding says what was written instead, which a summary cannot say.
    for (ConsoleReport.Item item :
        ConsoleReport.listGroupedExcept(
            report.findings(), it -> showAll || it.rule() == Rule.CONVERSION)) {
      Finding first = item.firstFinding();
      messages.add(
          new BuildResult.Message(
              first.isError() ? BuildResult.Level.ERROR : BuildResult.Level.WARNING,
              FindingFormatter.ensureSeverityPrefix(first, item.text())));
    }
    for (String note : ReportNotes.list(report, showAll)) {
      messages.add(
          new BuildResult.Message(BuildResult.Level.NOTE, "note: " + DisplayText.escape(note)));
    }
    return new BuildResult(messages, report.errorCount());
  }

  /** Returns the extensions of the files that can contain localized texts. */
  public static List<String> textExtensions() {
    return KnownFormats.ALL.extensions();
  }

  /** Returns the files at or below these paths that are searched for uses of keys. */
  public static List<Path> findSourceFiles(List<Path> roots) {
    ProjectFiles project = ProjectFileFinder.find(roots, new FileSnapshot()).value();
    return Stream.concat(project.files().stream(), project.hiddenFiles().stream()).toList();
  }

  /**
   * Returns the constants of each enum that the options name and that can be found, by its
   * qualified name.
   */
  public static Map<String, List<String>> findEnumConstants(
      Map<String, String> options, List<Path> sources, List<Path> classPath) {
    JavaClassFinder classes = new ProjectClassFinder(sources, classPath, new FileSnapshot());
    Map<String, List<String>> constants = new TreeMap<>();
    try {
      for (EnumKeysOption option :
          TextOptions.parse(new OptionValues(options, OptionValues.Defaults.BUILD))
              .accessors()
              .enums()) {
        classes
            .find(option.typeName())
            .flatMap(JavaClass::enumConstants)
            .ifPresent(it -> constants.put(option.typeName(), it));
      }
      return constants;
    } catch (InvalidInputException reportedByTheTask) {
      return Map.of();
    }
  }

  /** Returns the folder that contains all the locales of a file, or of one locale's folder. */
  public static Path localizationRootOf(Path path) {
    FormatRegistry formats = KnownFormats.ALL;
    if (formats.formatOf(path).isPresent()) {
      return formats.localizationRootOf(path);
    }
    return formats.extensions().stream()
        .map(extension -> formats.localizationRootOf(path.resolve("any." + extension)))
        .filter(root -> !root.equals(path))
        .findFirst()
        .orElse(path);
  }

  /** Returns the path from a folder to a file, with forward slashes on every system. */
  public static String relativePath(Path folder, Path file) {
    return PortablePath.relativize(folder, file);
  }

  /** Returns whether a file exists and has exactly this content. */
  public static boolean hasContent(Path file, byte[] content) {
    return AtomicFileWriter.hasContent(file, content);
  }

  /** Replaces a generated file atomically, unless it already has this content. */
  public static void writeOutput(Path file, byte[] content) throws IOException {
    try {
      AtomicFileWriter.writeOutput(file, content);
    } catch (InvalidInputException e) {
      throw new IOException(FindingFormatter.format(e.finding()), e);
    }
  }
}
