package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.ConvertedFolderUpdate;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.JobResult;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.pipeline.PipelineResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs jobs, and writes or compares what they make.
 *
 * @param sourceRoot where Java source goes
 * @param resourceRoot where the files go that it loads
 */
record GenerationRunner(Invocation call, RunSettings settings, Path sourceRoot, Path resourceRoot) {
  static final Flag CHECK = Flag.toggle("--check", "Write nothing; fail if an output is stale.");
  static final Flag FORCE =
      Flag.toggle("--force", "Also replace files that L10nGen did not write.");
  static final Flag WATCH = Flag.toggle("--watch", "Generate again whenever an input is saved.");

  static final Flag MODERN_SPACING =
      Flag.toggle("--experimental-modern-spacing", "Stencil's tags take their lines with them.");

  /** The file name that stands for no file. */
  static final String STANDARD_OUTPUT = "";

  private static final Problem STALE_OUTPUT =
      new Problem(Rule.OUTPUT, "this is out of date", "Run the same command without --check.");
  private static final Problem OVERWRITES_INPUT =
      new Problem(Rule.OUTPUT, "this output is also an input", "Choose another output.");

  /** Says what to do. It is asked again before each run, since a configuration can change. */
  interface JobSupplier {
    Outcome<List<Job>> loadJobs() throws InvalidInputException;
  }

  /** {@code planFiles} are what the plan itself is read from. */
  int run(JobSupplier plan, List<Path> planFiles) throws InvalidInputException {
    call.rejectBoth(CHECK, WATCH);
    call.rejectBoth(Flag.QUIET, Flag.VERBOSE);
    return call.has(WATCH)
        ? new InputWatcher(call, plan, planFiles).watchUntilInterrupted(this::runOnce)
        : runOnce(plan.loadJobs());
  }

  /** A job that fails writes nothing, and does not stop the others. */
  private int runOnce(Outcome<List<Job>> plan) {
    List<Finding> findings = new ArrayList<>(plan.findings());
    for (Job job : plan.value()) {
      call.printVerbose(
          "Reading "
              + job.descriptor().command()
              + " "
              + String.join(" ", job.request().inputs().names()));
    }
    PipelineResult result = Pipeline.generate(plan.value(), Workspace.of(settings));
    findings.addAll(result.report().findings());
    for (JobResult made : result.jobs()) {
      try {
        for (GeneratedOutput output :
            made.report().hasErrors() ? List.<GeneratedOutput>of() : made.outputs()) {
          writeOutput(output, made.job(), findings);
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return call.report(findings);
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
        call.console().print(file.text());
        return;
      }
      Path path = Path.of(file.fileName());
      if (InputWatcher.findInputPaths(job).contains(path)) {
        throw new InvalidInputException(OVERWRITES_INPUT.at(Position.of(path)));
      }
      writeOrCheckFile(path, file.text().getBytes(UTF_8), findings);
    }
  }

  private void writeOrCheckFile(Path path, byte[] content, List<Finding> findings)
      throws InvalidInputException {
    if (!call.has(CHECK)) {
      call.writeOutput(path, content);
    } else if (!AtomicFileWriter.hasContent(path, content)) {
      findings.add(STALE_OUTPUT.at(Position.of(path)));
    }
  }

  private void writeOrCheckConversion(
      GeneratedOutput.ConvertedFiles converted, List<Finding> findings)
      throws InvalidInputException {
    Outcome<ConvertedFolderUpdate> plan =
        ConvertedFolderUpdate.plan(Path.of(converted.folder()), converted, call.has(FORCE));
    ConvertedFolderUpdate folder = plan.collectFindingsInto(findings);
    if (!plan.hasErrors() && call.has(CHECK)) {
      folder.findOutdatedFiles().forEach(path -> findings.add(STALE_OUTPUT.at(Position.of(path))));
    } else if (!plan.hasErrors()) {
      folder.apply(
          (verb, path) -> call.printProgress(verb + " " + call.console().displayPath(path)));
    }
  }
}
