package dev.l10ngen.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.AtomicFile;
import dev.l10ngen.processor.emit.ConvertedFolder;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.job.Job;
import dev.l10ngen.processor.kinds.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs jobs, and writes or compares what they make.
 *
 * @param sourceRoot where Java source goes
 * @param resourceRoot where the files go that it loads
 */
record Generation(Call call, Settings settings, Path sourceRoot, Path resourceRoot) {
  static final Flag CHECK = Flag.toggle("--check", "Write nothing; fail if an output is stale.");
  static final Flag FORCE =
      Flag.toggle("--force", "Also replace files that L10nGen did not write.");
  static final Flag WATCH = Flag.toggle("--watch", "Generate again whenever an input is saved.");

  static final Flag MODERN_SPACING =
      Flag.toggle("--experimental-modern-spacing", "Stencil's tags take their lines with them.");

  /** The file name that stands for no file. */
  static final String STANDARD_OUTPUT = "";

  private static final Problem STALE =
      new Problem(Rule.OUTPUT, "this is out of date", "Run the same command without --check.");
  private static final Problem OVERWRITES_INPUT =
      new Problem(Rule.OUTPUT, "this output is also an input", "Choose another output.");

  /** Says what to do. It is asked again before each run, since a configuration can change. */
  interface Plan {
    Outcome<List<Job>> jobs() throws Refusal;
  }

  /** {@code planFiles} are what the plan itself is read from. */
  int run(Plan plan, List<Path> planFiles) throws Refusal {
    call.refuseBoth(CHECK, WATCH);
    call.refuseBoth(Flag.QUIET, Flag.VERBOSE);
    return call.has(WATCH)
        ? new Watch(call, plan, planFiles).forever(this::once)
        : once(plan.jobs());
  }

  /** A job that fails writes nothing, and does not stop the others. */
  private int once(Outcome<List<Job>> plan) {
    List<Finding> findings = new ArrayList<>(plan.findings());
    Workspace workspace = Workspace.of(settings);
    for (Job job : plan.value()) {
      call.sayIfVerbose(
          "Reading "
              + job.kind().command()
              + " "
              + String.join(" ", job.request().inputs().names()));
      Job.Result made = job.generate(workspace);
      findings.addAll(made.report().findings());
      try {
        for (Output output : made.report().failed() ? List.<Output>of() : made.outputs()) {
          deliver(output, job, findings);
        }
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    return call.report(findings);
  }

  private void deliver(Output output, Job job, List<Finding> findings) throws Refusal {
    if (output instanceof Output.JavaSource source) {
      String path = source.qualifiedName().replace('.', '/') + ".java";
      write(sourceRoot.resolve(path), source.code().getBytes(UTF_8), findings);
    } else if (output instanceof Output.Resource resource) {
      write(resourceRoot.resolve(resource.path()), resource.bytes(), findings);
    } else if (output instanceof Output.Converted converted) {
      write(converted, findings);
    } else if (output instanceof Output.Rendered file) {
      if (file.fileName().equals(STANDARD_OUTPUT)) {
        call.console().print(file.text());
        return;
      }
      Path path = Path.of(file.fileName());
      if (Watch.roots(job).contains(path)) {
        throw new Refusal(OVERWRITES_INPUT.at(Position.of(path)));
      }
      write(path, file.text().getBytes(UTF_8), findings);
    }
  }

  private void write(Path path, byte[] content, List<Finding> findings) throws Refusal {
    if (!call.has(CHECK)) {
      call.writeOutput(path, content);
    } else if (!AtomicFile.holds(path, content)) {
      findings.add(STALE.at(Position.of(path)));
    }
  }

  private void write(Output.Converted converted, List<Finding> findings) throws Refusal {
    Outcome<ConvertedFolder> plan =
        ConvertedFolder.plan(Path.of(converted.folder()), converted, call.has(FORCE));
    ConvertedFolder folder = plan.collect(findings);
    if (!plan.failed() && call.has(CHECK)) {
      folder.stale().forEach(path -> findings.add(STALE.at(Position.of(path))));
    } else if (!plan.failed()) {
      folder.apply((verb, path) -> call.say(verb + " " + call.console().show(path)));
    }
  }
}
