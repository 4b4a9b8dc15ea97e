package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.ConvertedFolderUpdate;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.JobResult;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.pipeline.PipelineResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs jobs and writes their outputs. With {@code --check} it compares the outputs with the
 * existing files instead, and with {@code --watch} it runs again after each change.
 *
 * @param sourceRoot the root folder for generated Java sources
 * @param resourceRoot the root folder for the resources that the generated Java loads
 */
record GenerationRunner(
    Invocation invocation, RunSettings settings, Path sourceRoot, Path resourceRoot) {
  static final Flag CHECK =
      Flag.toggle("--check", "Do not write any file. Fail if an output is missing or out of date.");
  static final Flag FORCE =
      Flag.toggle("--force", "Overwrite existing files even if L10nGen did not generate them.");
  static final Flag WATCH =
      Flag.toggle(
          "--watch",
          "Keep running, and generate again whenever an input, a template or the"
              + " configuration file changes.");

  static final Flag MODERN_SPACING =
      Flag.toggle(
          "--experimental-modern-spacing",
          "In Stencil templates, keep blank lines, and remove the spaces before a tag and"
              + " the line break after it. Default: remove the blank lines that tags leave.");

  /** The output file name that selects standard output. */
  static final String STANDARD_OUTPUT = "";

  private static final Problem STALE_OUTPUT =
      new Problem(Rule.OUTPUT, "this file is out of date", "Run the same command without --check.");
  private static final Problem OVERWRITES_INPUT =
      new Problem(Rule.OUTPUT, "this output is also an input", "Choose another output file.");

  /**
   * Supplies the jobs. It is called before each run, because a watched configuration can change.
   */
  interface JobSupplier {
    Outcome<List<Job>> loadJobs() throws InvalidInputException;
  }

  /**
   * Runs the jobs once, or repeatedly with {@code --watch}, and returns the exit code.
   *
   * @param configFiles the files that define the jobs, which are watched along with the inputs
   */
  int run(JobSupplier jobSupplier, List<Path> configFiles) throws InvalidInputException {
    invocation.rejectBoth(CHECK, WATCH);
    invocation.rejectBoth(Flag.QUIET, Flag.VERBOSE);
    return invocation.has(WATCH)
        ? new InputWatcher(invocation, jobSupplier, configFiles)
            .watchUntilInterrupted(this::runOnce)
        : runOnce(jobSupplier.loadJobs());
  }

  /** Runs all jobs once. A job that fails writes nothing, and does not stop the others. */
  private int runOnce(Outcome<List<Job>> jobs) {
    List<Finding> findings = new ArrayList<>(jobs.findings());
    for (List<Job> batch : JobBatches.divide(jobs.value())) {
      findings.addAll(runBatch(batch));
    }
    return invocation.report(findings);
  }

  private List<Finding> runBatch(List<Job> jobs) {
    for (Job job : jobs) {
      invocation.printVerbose(
          "Reading "
              + job.descriptor().command()
              + " "
              + String.join(" ", job.request().inputs().names()));
    }
    PipelineResult result = Pipeline.generate(jobs, Workspace.of(settings));
    List<Finding> findings = new ArrayList<>(result.report().findings());
    for (JobResult jobResult : result.jobs()) {
      try {
        for (GeneratedOutput output :
            jobResult.report().hasErrors() ? List.<GeneratedOutput>of() : jobResult.outputs()) {
          writeOutput(output, jobResult.job(), findings);
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return findings;
  }

  private void writeOutput(GeneratedOutput output, Job job, List<Finding> findings)
      throws InvalidInputException {
    if (output instanceof GeneratedOutput.JavaSource source) {
      String path = source.qualifiedName().replace('.', '/') + ".java";
      writeOrCheckFile(sourceRoot.resolve(path), source.code().getBytes(UTF_8), findings);
    } else if (output instanceof GeneratedOutput.Resource resource) {
      writeOrCheckFile(resourceRoot.resolve(resource.path()), resource.bytes(), findings);
    } else if (output instanceof GeneratedOutput.ConvertedFiles converted) {
      writeOrCheckConversion(converted, findings);
    } else if (output instanceof GeneratedOutput.RenderedTemplate file) {
      if (file.fileName().equals(STANDARD_OUTPUT)) {
        invocation.console().print(file.text());
        return;
      }
      Path path = Path.of(file.fileName());
      // A translation that this job has no need to read must not be replaced by code either.
      if (InputWatcher.findInputPaths(job).contains(path) || isFileOfTable(path, job)) {
        throw new InvalidInputException(OVERWRITES_INPUT.at(Position.of(path)));
      }
      writeOrCheckFile(path, file.text().getBytes(UTF_8), findings);
    }
  }

  private boolean isFileOfTable(Path path, Job job) throws InvalidInputException {
    return Files.exists(path)
        && KnownFormats.ALL.formatOf(path).isPresent()
        && job.kind()
            .inputFiles(job.request().withPurpose(JobRequest.Purpose.CHECK), Workspace.of(settings))
            .contains(path)
        && job.templateFiles().isEmpty();
  }

  private void writeOrCheckFile(Path path, byte[] content, List<Finding> findings)
      throws InvalidInputException {
    if (!invocation.has(CHECK)) {
      invocation.writeOutput(path, content);
    } else if (!AtomicFileWriter.hasContent(path, content)) {
      findings.add(STALE_OUTPUT.at(Position.of(path)));
    }
  }

  private void writeOrCheckConversion(
      GeneratedOutput.ConvertedFiles converted, List<Finding> findings)
      throws InvalidInputException {
    Outcome<ConvertedFolderUpdate> plan =
        ConvertedFolderUpdate.plan(Path.of(converted.folder()), converted, invocation.has(FORCE));
    ConvertedFolderUpdate update = plan.collectFindingsInto(findings);
    if (!plan.hasErrors() && invocation.has(CHECK)) {
      update.findOutdatedFiles().forEach(path -> findings.add(STALE_OUTPUT.at(Position.of(path))));
    } else if (!plan.hasErrors()) {
      update.apply(
          (verb, path) ->
              invocation.printProgress(verb + " " + invocation.console().displayPath(path)));
    }
  }
}
