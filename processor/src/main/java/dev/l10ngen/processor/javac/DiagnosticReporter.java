package dev.l10ngen.processor.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.settings.Baseline;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.ReportFormat;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** Gathers a compilation's findings into one report, and prints it through the compiler. */
final class DiagnosticReporter {
  /** javac drops what follows its hundredth error or warning, and the user's code needs some. */
  private static final int MAX_MESSAGES = 50;

  private final ProcessingEnvironment environment;
  private final Map<Finding, AnnotationUsage> annotationsByFinding = new HashMap<>();
  private final Map<Path, ReportFormat> reportFiles = new LinkedHashMap<>();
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
      for (Path file : ProcessorOption.REPORT.paths(environment)) {
        reportFiles.put(file, ReportFormat.fromFileName(file));
      }
    } catch (InvalidInputException e) {
      // The classes are still generated, so that their callers do not bury this error.
      addError(e);
    }
  }

  RunSettings settings() {
    return settings;
  }

  boolean isFindUnusedEnabled() {
    return isFindUnusedEnabled;
  }

  /** Adds findings that belong to no single annotation. */
  void addReport(Report part) {
    hasRunJobs = true;
    part.notes().forEach(this::printNote);
    report = report.plus(part);
  }

  /** Adds the findings of one annotation. Those without a position are shown at the annotation. */
  void addReport(Report part, AnnotationUsage annotated) {
    addReport(part);
    for (Finding finding : part.findings()) {
      if (finding.position() == null) {
        annotationsByFinding.putIfAbsent(finding, annotated);
      }
    }
  }

  void finish() {
    if (hasRunJobs) {
      applyBaseline();
      reportFiles.forEach(this::writeReportFile);
    }
    List<ConsoleReport.Item> items =
        showAll
            ? ConsoleReport.listInFull(report.findings())
            : ConsoleReport.listGrouped(report.findings());
    printItems(
        Diagnostic.Kind.ERROR,
        items.stream().filter(item -> item.firstFinding().isError()).toList());
    printItems(
        Diagnostic.Kind.WARNING,
        items.stream().filter(item -> !item.firstFinding().isError()).toList());
    if (hasRunJobs && !reportFiles.isEmpty() && !items.isEmpty()) {
      printNote(ConsoleReport.formatReportLink(reportFiles.keySet().iterator().next()));
    } else if (ConsoleReport.isAbridged(items)) {
      printNote(
          report.findings().size()
              + " findings in all. To see each, pass -A"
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
      int before = report.findings().size();
      report = report.withFindings(baseline.writeIfUpdating(report.findings()));
      if (baseline.isUpdating()) {
        printNote(
            report.hasErrors()
                ? baseline.file() + " is not updated, because of errors."
                : baseline.file()
                    + " now accepts "
                    + (before - report.findings().size())
                    + " findings.");
      }
    } catch (InvalidInputException e) {
      addError(e);
    }
  }

  private void writeReportFile(Path file, ReportFormat format) {
    try {
      AtomicFileWriter.write(file, format.write(report, Path.of("")).getBytes(UTF_8));
    } catch (InvalidInputException e) {
      addError(e);
    }
  }

  private void addError(InvalidInputException refusal) {
    report = report.plus(Report.of(List.of(refusal.finding())));
  }

  private void printItems(Diagnostic.Kind kind, List<ConsoleReport.Item> items) {
    int single = items.size() <= MAX_MESSAGES ? items.size() : MAX_MESSAGES - 1;
    for (ConsoleReport.Item item : items.subList(0, single)) {
      // A compiler can point only into Java source, so other places are part of the text.
      AnnotationUsage origin = annotationsByFinding.get(item.firstFinding());
      if (origin == null) {
        environment.getMessager().printMessage(kind, item.text());
      } else {
        environment
            .getMessager()
            .printMessage(kind, item.text(), origin.element(), origin.mirror());
      }
    }
    if (single < items.size()) {
      String rest = ConsoleReport.formatItems(items.subList(single, items.size()));
      environment.getMessager().printMessage(kind, rest.stripTrailing());
    }
  }
}
