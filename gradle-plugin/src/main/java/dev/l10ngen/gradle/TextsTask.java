package dev.l10ngen.gradle;

import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.template.Parameters;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.findings.Visible;
import dev.l10ngen.processor.input.InputProblems;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.job.Kinds;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.ConsoleReport;
import dev.l10ngen.processor.report.ConsoleText;
import dev.l10ngen.processor.report.Report;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Nested;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** A task that runs a job on the texts of the block {@code l10ngen}. */
@DisableCachingByDefault(because = "Each kind of task says so itself")
public abstract class TextsTask extends DefaultTask {
  /** For Gradle. */
  public TextsTask() {}

  /** The texts, by their paths from the project. */
  @Input
  public abstract ListProperty<String> getNames();

  /** All that they can stand for. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public abstract ConfigurableFileCollection getFiles();

  /** The reader's settings. */
  @Input
  public abstract MapProperty<String, String> getOptions();

  /** The settings of the checks. */
  @Nested
  public abstract CheckSettings getChecks();

  /** Does the work, and gives what is to be shown. */
  abstract Report run() throws Refusal;

  /** Runs it, prints its findings, and fails on an error. */
  @TaskAction
  public final void execute() {
    Report report;
    try {
      report = run();
    } catch (Refusal refusal) {
      report = Report.of(List.of(refusal.finding()));
    } catch (OutOfMemoryError e) {
      report = Report.of(List.of(InputProblems.OUT_OF_MEMORY.with()));
    }
    for (ConsoleReport.Item item :
        ConsoleReport.inFullIf(report.findings(), it -> it.rule() == Rule.CONVERSION)) {
      Finding first = item.first();
      getLogger()
          .log(
              first.isError() ? LogLevel.ERROR : LogLevel.WARN,
              "{}",
              ConsoleText.labelled(first, item.text()));
    }
    report.notes().forEach(note -> getLogger().lifecycle("note: {}", Visible.of(note)));
    if (report.failed()) {
      throw new GradleException(
          "L10nGen found "
              + report.errors()
              + (report.errors() == 1 ? " error" : " errors")
              + "; see above.");
    }
  }

  void takeFrom(L10nGenExtension extension, Project project) {
    getChecks().takeFrom(extension, project);
    Set<File> texts = extension.getTexts().getFiles();
    getNames().set(texts.stream().map(it -> getChecks().pathTo(it.toPath())).toList());
    getFiles().from(InputTrees.ofTexts(project, texts)).builtBy(extension.getTexts());
    getOptions().set(extension.getOptions());
  }

  /** The texts are read as the annotation reads them. */
  Request request(Optional<JavaTarget> java, List<TemplateCall> templates) {
    List<String> known = Kinds.USUAL.load().options();
    Map<String, Object> options =
        new HashMap<>(Map.of("naming", "l10ngen", Options.ALL_LOCALES, true));
    for (Map.Entry<String, String> option : getOptions().get().entrySet()) {
      if (!known.contains(option.getKey())) {
        throw new GradleException(
            "l10ngen has no option \""
                + option.getKey()
                + "\". Its options are: "
                + String.join(", ", known)
                + ".");
      }
      options.put(option.getKey(), Parameters.valueOf(option.getValue()));
    }
    Inputs inputs =
        Inputs.from(getChecks().home(), List.of(), Optional.empty()).only(getNames().get());
    return new Request(inputs, new Options(options), java, Optional.empty(), templates);
  }

  Job.Result generate(Request request) throws Refusal {
    return new Job(Kinds.USUAL, request).generate(Workspace.of(getChecks().parse(List.of())));
  }
}
