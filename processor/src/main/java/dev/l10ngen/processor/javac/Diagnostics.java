package dev.l10ngen.processor.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.control.Baseline;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.Report;
import dev.l10ngen.processor.report.ReportFormat;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** Gathers a compilation's findings into one report, and prints it through the compiler. */
final class Diagnostics {
  /** javac drops what follows its hundredth error or warning, and the user's code needs some. */
  private static final int MOST_MESSAGES = 50;

  private final ProcessingEnvironment environment;
  private final Map<Finding, Annotated> origins = new HashMap<>();
  private final Map<Path, ReportFormat> files = new LinkedHashMap<>();
  private Settings settings = Settings.DEFAULT;
  private boolean showAll;
  private boolean findUnused;
  private Report report = Report.EMPTY;
  private boolean ran;

  Diagnostics(ProcessingEnvironment environment) {
    this.environment = environment;
    try {
      settings = Option.settings(environment);
      showAll = Option.SHOW_ALL.isOn(environment);
      findUnused = Option.FIND_UNUSED.isOn(environment);
      for (Path file : Option.REPORT.paths(environment)) {
        files.put(file, ReportFormat.of(file));
      }
    } catch (Refusal refusal) {
      // The classes are still generated, so that their callers do not bury this error.
      fail(refusal);
    }
  }

  Settings settings() {
    return settings;
  }

  boolean findUnused() {
    return findUnused;
  }

  void add(Report part, Annotated annotated) {
    ran = true;
    part.notes().forEach(this::note);
    report = report.plus(part);
    for (Finding finding : part.findings()) {
      if (finding.position() == null) {
        origins.putIfAbsent(finding, annotated);
      }
    }
  }

  void finish() {
    if (ran) {
      settleBaseline();
      files.forEach(this::write);
    }
    List<ConsoleReport.Item> items =
        showAll
            ? ConsoleReport.complete(report.findings())
            : ConsoleReport.grouped(report.findings());
    print(Diagnostic.Kind.ERROR, items.stream().filter(item -> item.first().isError()).toList());
    print(Diagnostic.Kind.WARNING, items.stream().filter(item -> !item.first().isError()).toList());
    if (ran && !files.isEmpty() && !items.isEmpty()) {
      note(ConsoleReport.pointerTo(files.keySet().iterator().next()));
    } else if (ConsoleReport.isAbridged(items)) {
      note(
          report.findings().size()
              + " findings in all. To see each, pass -A"
              + Option.SHOW_ALL.key()
              + " or -A"
              + Option.REPORT.key()
              + "=FILE.html");
    }
  }

  private void note(String text) {
    environment.getMessager().printMessage(Diagnostic.Kind.NOTE, "L10nGen: " + Visible.of(text));
  }

  private void settleBaseline() {
    Baseline baseline = settings.baseline();
    try {
      int before = report.findings().size();
      report = report.withFindings(baseline.settle(report.findings()));
      if (baseline.isUpdating()) {
        note(
            report.failed()
                ? baseline.file() + " is not updated, because of errors."
                : baseline.file()
                    + " now accepts "
                    + (before - report.findings().size())
                    + " findings.");
      }
    } catch (Refusal refusal) {
      fail(refusal);
    }
  }

  private void write(Path file, ReportFormat format) {
    try {
      AtomicFile.write(file, format.write(report, Path.of("")).getBytes(UTF_8));
    } catch (Refusal refusal) {
      fail(refusal);
    }
  }

  private void fail(Refusal refusal) {
    report = report.plus(Report.of(List.of(refusal.finding())));
  }

  private void print(Diagnostic.Kind kind, List<ConsoleReport.Item> items) {
    int single = items.size() <= MOST_MESSAGES ? items.size() : MOST_MESSAGES - 1;
    for (ConsoleReport.Item item : items.subList(0, single)) {
      // A compiler can point only into Java source, so other places are part of the text.
      Annotated origin = origins.get(item.first());
      if (origin == null) {
        environment.getMessager().printMessage(kind, item.text());
      } else {
        environment
            .getMessager()
            .printMessage(kind, item.text(), origin.element(), origin.mirror());
      }
    }
    if (single < items.size()) {
      String rest = ConsoleReport.text(items.subList(single, items.size()));
      environment.getMessager().printMessage(kind, rest.stripTrailing());
    }
  }
}
