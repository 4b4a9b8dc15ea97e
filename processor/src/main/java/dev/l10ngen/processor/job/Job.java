package dev.l10ngen.processor.job;

import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.template.TemplateCall;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.FileLog;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.report.Report;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** One command, one annotation, or one entry of a configuration. It writes nothing. */
public record Job(Listing kind, Request request) {
  /**
   * After an error there is only the Java source, so that its callers add no errors of their own.
   */
  public record Result(List<Output> outputs, Report report) {}

  public Result generate(Workspace workspace) {
    try {
      return Generating.run(kind.load(), request, workspace);
    } catch (Refusal refusal) {
      return new Result(List.of(), Report.of(List.of(refusal.finding())));
    }
  }

  /** What a template without parameters would receive. */
  public Outcome<Map<String, Object>> context(Workspace workspace) throws Refusal {
    return context(kind.load(), workspace, contexts -> contexts.given(Map.of()));
  }

  /** What a Stencil template would receive, but for {@code param} and {@code env}. */
  public Outcome<Map<String, Object>> stencilContext(Workspace workspace) throws Refusal {
    return context(kind.load(), workspace, Contexts::forStencil);
  }

  private <M> Outcome<Map<String, Object>> context(
      Kind<M> code, Workspace workspace, Function<Contexts, Map<String, Object>> choice)
      throws Refusal {
    List<Finding> findings = new ArrayList<>();
    M model = code.read(request, workspace).collect(findings);
    return new Outcome<>(choice.apply(code.contexts(model, findings)), findings);
  }

  /** Each file that it opens, and each folder that it lists with none of those below it. */
  public Set<Path> opened() {
    FileLog log = new FileLog();
    // A workspace of its own, since a shared one would read a file for the first job alone.
    log.during(() -> generate(Workspace.of(Settings.DEFAULT)));
    Set<Path> above = new HashSet<>();
    Set<Path> paths = new HashSet<>();
    for (FileLog.Fact fact : log.facts()) {
      if (fact.kind() == FileLog.Kind.FILE || fact.kind() == FileLog.Kind.FOLDER) {
        paths.add(fact.path());
        for (Path up = fact.path().getParent(); up != null; up = up.getParent()) {
          above.add(up);
        }
      }
    }
    paths.removeAll(above);
    return paths;
  }

  /** The files and bundles that it takes in, without the templates. */
  public List<Path> files(Workspace workspace) throws Refusal {
    Kind<?> code = kind.load();
    Set<Path> files = new LinkedHashSet<>(code.companions(request, workspace));
    for (Path root : files.isEmpty() ? request.inputs().roots() : List.<Path>of()) {
      files.addAll(
          Files.isDirectory(root)
              ? request.inputs().matchesIn(root, code.extensions(), workspace.snapshot())
              : List.of(root));
    }
    return List.copyOf(files);
  }

  /** Every file of the user's that its templates can read. */
  public List<Path> templateFiles() throws Refusal {
    List<Path> files = new ArrayList<>();
    for (TemplateCall call : request.templates()) {
      files.addAll(kind.load().templates().userFiles(call.template()));
    }
    return files;
  }
}
