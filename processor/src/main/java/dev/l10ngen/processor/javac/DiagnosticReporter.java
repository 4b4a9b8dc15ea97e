package dev.l10ngen.processor.javac;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.settings.Baseline;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.FindingFormatter;
import dev.l10ngen.processor.report.RenderedReport;
import dev.l10ngen.processor.report.ReportFileWriter;
import dev.l10ngen.processor.report.ReportFormat;
import dev.l10ngen.processor.report.ReportNotes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/**
 * Collects the findings of a compilation into one report, prints it through the compiler's {@code
 * Messager}, and writes the report files and the baseline.
 */
final class DiagnosticReporter {
  /**
   * javac prints at most 100 errors and 100 warnings, and some must be left for the user's own
   * code.
   */
  private static final int MAX_MESSAGES = 50;

  private final ProcessingEnvironment environment;
  private final Map<Finding, AnnotationUsage> annotationsByFinding = new HashMap<>();
  private final Map<Path, ReportFormat> reportFiles = new LinkedHashMap<>();
  private final List<String> reportNotes = new ArrayList<>();
  private RunSettings settings = RunSettings.DEFAULT;
  private boolean showAll;
  private boolean isFindUnusedEnabled;
  private Report report = Report.EMPTY;
  private boolean hasRunJobs;

  DiagnosticReporter(ProcessingEnvironment environment) {
    this.environment = environment;
    try {
      settings = ProcessorOption.parseSettings(environment);
      showAll = ProcessorOption.SHOW_ALL.isEnabled(environment);
      isFindUnusedEnabled = ProcessorOption.FIND_UNUSED.isEnabled(environment);
      for (Path file : findReportFiles()) {
        reportFiles.put(file, ReportFormat.fromFileName(file));
      }
    } catch (InvalidInputException e) {
      // Processing continues and generates the classes, so that errors in their callers do not bury
      // this one.
      addError(e);
    }
  }

  private List<Path> findReportFiles() throws InvalidInputException {
    return GradleOption.REPORT.isGiven(environment)
        ? List.of(Path.of(GradleOption.REPORT.value(environment)))
        : ProcessorOption.REPORT.paths(environment);
  }

  RunSettings settings() {
    return settings;
  }

  boolean isFindUnusedEnabled() {
    return isFindUnusedEnabled;
  }

  /** Adds findings that do not belong to a single annotation. */
  void addReport(Report part) {
    hasRunJobs = true;

    report = report.plus(part);
  }

  /** Adds the findings of one annotation. Those without a position are shown at the annotation. */
  void addReport(Report part, AnnotationUsage usage) {
    addReport(part);
    for (Finding finding : part.findings()) {
      if (finding.position() == null) {
        annotationsByFinding.putIfAbsent(finding, usage);
      }
    }
  }

  /** Writes the baseline and the report files if requested, and prints all findings. */
  void finish() {
    if (!isQuiet()) {
      ReportNotes.list(report, showAll).forEach(this::printNote);
    }
    if (hasRunJobs) {
      applyBaseline();
      reportFiles.forEach(this::writeReportFile);
    }
    if (!isQuiet()) {
      printFindings();
    }
  }

  /** Returns whether a later task prints the findings. None runs after an error. */
  private boolean isQuiet() {
    return GradleOption.QUIET.isGiven(environment) && !report.hasErrors();
  }

  private void printFindings() {
    List<ConsoleReport.Item> items =
        showAll
            ? ConsoleReport.listInFull(report.findings())
            : ConsoleReport.listGrouped(report.findings());
    printItems(
        Diagnostic.Kind.ERROR,
        items.stream().filter(item -> item.firstFinding().isError()).toList());
    List<ConsoleReport.Item> warnings =
        items.stream().filter(item -> !item.firstFinding().isError()).toList();
    if (GradleOption.WARNINGS_AS_NOTES.isGiven(environment)) {
      for (ConsoleReport.Item item : warnings) {
        environment
            .getMessager()
            .printMessage(
                Diagnostic.Kind.NOTE,
                FindingFormatter.ensureSeverityPrefix(item.firstFinding(), item.text()));
      }
    } else {
      printItems(Diagnostic.Kind.WARNING, warnings);
    }
    if (!reportNotes.isEmpty() && !items.isEmpty()) {
      reportNotes.forEach(this::printNote);
    } else if (ConsoleReport.isAbridged(items)) {
      printNote(
          report.findings().size()
              + " findings in total. To see them all, pass -A"
              + ProcessorOption.SHOW_ALL.key()
              + " or -A"
              + ProcessorOption.REPORT.key()
              + "=FILE.html");
    }
  }

  private void printNote(String text) {
    environment
        .getMessager()
        .printMessage(Diagnostic.Kind.NOTE, "L10nGen: " + DisplayText.escape(text));
  }

  private void applyBaseline() {
    Baseline baseline = settings.baseline();
    try {
      Report before = report;
      report = report.withFindings(baseline.writeIfUpdating(report.findings()));
      if (baseline.isUpdating() && !isQuiet()) {
        printNote(baseline.describeUpdate(before, report));
      }
    } catch (InvalidInputException e) {
      addError(e);
    }
  }

  private void writeReportFile(Path file, ReportFormat format) {
    try {
      RenderedReport rendered =
          format.render(report, Path.of(GradleOption.PROJECT_FOLDER.value(environment)));
      ReportFileWriter.write(file, rendered.text(), settings);
      // One link is enough, but each file that leaves findings out must say so.
      if (reportNotes.isEmpty() || !rendered.omissions().isEmpty()) {
        reportNotes.addAll(rendered.describeFile(file));
      }
    } catch (InvalidInputException e) {
      addError(e);
    }
  }

  private void addError(InvalidInputException exception) {
    report = report.plus(Report.of(List.of(exception.finding())));
  }

  /** Prints the items. Those that exceed {@link #MAX_MESSAGES} are joined into the last message. */
  private void printItems(Diagnostic.Kind kind, List<ConsoleReport.Item> items) {
    int separateCount = items.size() <= MAX_MESSAGES ? items.size() : MAX_MESSAGES - 1;
    for (ConsoleReport.Item item : items.subList(0, separateCount)) {
      // A compiler can only point into Java source, so positions in other files are part of the
      // text.
      AnnotationUsage origin = annotationsByFinding.get(item.firstFinding());
      if (origin == null) {
        environment.getMessager().printMessage(kind, item.text());
      } else {
        environment
            .getMessager()
            .printMessage(kind, item.text(), origin.element(), origin.mirror());
      }
    }
    if (separateCount < items.size()) {
      String rest = ConsoleReport.formatItems(items.subList(separateCount, items.size()));
      environment.getMessager().printMessage(kind, rest.stripTrailing());
    }
  }
}
