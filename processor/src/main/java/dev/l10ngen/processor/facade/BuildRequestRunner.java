package dev.l10ngen.processor.facade;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.accessors.JavaClass;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.Severity;
import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.settings.SettingKey;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.config.ProjectJobs;
import dev.l10ngen.processor.config.TemplateRequestParser;
import dev.l10ngen.processor.emit.ConvertedFolderUpdate;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateSetup;
import dev.l10ngen.processor.kinds.ConversionRequest;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.pipeline.Job;
import dev.l10ngen.processor.pipeline.KindDescriptor;
import dev.l10ngen.processor.pipeline.KindRegistry;
import dev.l10ngen.processor.pipeline.Pipeline;
import dev.l10ngen.processor.pipeline.PipelineResult;
import dev.l10ngen.processor.report.RenderedReport;
import dev.l10ngen.processor.report.ReportFileWriter;
import dev.l10ngen.processor.report.ReportFormat;
import dev.l10ngen.processor.report.ReportNotes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns a build plugin's request into jobs, runs the pipeline, and writes the outputs. */
record BuildRequestRunner(BuildRequest.Texts texts, Consumer<File> folderCleaner) {
  private static final KindDescriptor STRINGS = KindRegistry.STRINGS;
  private static final Problem UNKNOWN_OPTION =
      new Problem(Rule.SETUP, "l10ngen has no option \"{0}\"", "{1}Its options are: {2}.");
  private static final Problem INVALID_CLASS_NAME =
      new Problem(
          Rule.SETUP,
          "l10ngen.className cannot be \"{0}\"",
          "Use a qualified name such as com.example.L10n.");

  private static final String ERRORS_TOLERATED =
      "some of these findings are errors. They fail only a build that asks for checkL10n by name, or that sets a rule to error.";

  Report run(BuildRequest request) throws InvalidInputException {
    Workspace workspace = createWorkspace();
    if (request instanceof BuildRequest.Generate generate) {
      return generate(generate, workspace);
    }
    if (request instanceof BuildRequest.Check check) {
      return check(check, workspace);
    }
    if (request instanceof BuildRequest.CheckIfPresent check) {
      return checkIfPresent(check, workspace);
    }
    return convert((BuildRequest.Convert) request, workspace);
  }

  private Workspace createWorkspace() throws InvalidInputException {
    Workspace workspace = Workspace.of(parseSettings());
    return workspace.withClasses(
        name ->
            Optional.ofNullable(texts.enumConstants().get(name))
                .map(constants -> new JavaClass(name, Set.of(), Optional.of(constants)))
                .or(() -> workspace.classes().find(name)));
  }

  private Report generate(BuildRequest.Generate request, Workspace workspace)
      throws InvalidInputException {
    Optional<TargetClass> javaClass = parseClass(request.javaClass());
    ResourceKind<?> kind = STRINGS.load();
    BuildRequest.Templates templates = request.templates();
    TemplateRequestParser parser =
        new TemplateRequestParser(
            kind,
            javaClass.map(TargetClass::className).orElse(kind.defaultTypeName()),
            new TemplateSetup(
                templates.folders().stream().map(File::toPath).toList(), Map.of(), false),
            inputs().searchPath()::find);
    RequestedOutputs outputs =
        RequestedOutputs.of(javaClass, parser.parse(templates.names(), templates.parameters()));
    PipelineResult result = Pipeline.generate(List.of(createJob(outputs)), workspace);
    if (!result.report().hasErrors()) {
      List.of(request.javaFolder(), request.resourceFolder(), request.templateOutputFolder())
          .forEach(folderCleaner);
      for (GeneratedOutput output : result.jobs().get(0).outputs()) {
        write(output, request);
      }
      if (request.isCheckedLater()) {
        return withoutWhatACheckReports(result.report(), javaClass, workspace);
      }
    }
    return result.report();
  }

  private Report withoutWhatACheckReports(
      Report report, Optional<TargetClass> javaClass, Workspace workspace)
      throws InvalidInputException {
    if (report.findings().isEmpty() && report.notes().isEmpty()) {
      return report;
    }
    Report checked =
        Pipeline.check(List.of(createJob(RequestedOutputs.of(javaClass, List.of()))), workspace)
            .report();
    Function<Finding, List<?>> subject =
        it -> Arrays.asList(it.identity(), String.valueOf(it.position()), it.key());
    Set<List<?>> reportedLater =
        checked.findings().stream().map(subject).collect(Collectors.toSet());
    return new Report(
        report.findings().stream()
            .filter(it -> !reportedLater.contains(subject.apply(it)))
            .toList(),
        List.of(),
        report.notes().stream().filter(it -> !checked.notes().contains(it)).toList());
  }

  private static void write(GeneratedOutput output, BuildRequest.Generate request)
      throws InvalidInputException {
    if (output instanceof GeneratedOutput.JavaSource source) {
      write(
          request.javaFolder(),
          source.qualifiedName().replace('.', '/') + ".java",
          source.code().getBytes(UTF_8));
    } else if (output instanceof GeneratedOutput.Resource resource) {
      write(request.resourceFolder(), resource.path(), resource.bytes());
    } else if (output instanceof GeneratedOutput.RenderedTemplate file) {
      write(request.templateOutputFolder(), file.fileName(), file.text().getBytes(UTF_8));
    }
  }

  private static void write(File folder, String path, byte[] content) throws InvalidInputException {
    AtomicFileWriter.write(folder.toPath().resolve(path), content);
  }

  private Report check(BuildRequest.Check request, Workspace workspace)
      throws InvalidInputException {
    List<Job> jobs =
        request.searchesFolders()
            ? ProjectJobs.find(inputs(), parseOptions(), List.of(STRINGS), workspace).jobs()
            : List.of(createJob(RequestedOutputs.of(parseClass(request.javaClass()), List.of())));
    return runChecks(jobs, request.reasonForNoSources(), request.report().toPath(), workspace);
  }

  private Report checkIfPresent(BuildRequest.CheckIfPresent request, Workspace workspace)
      throws InvalidInputException {
    OptionValues options = parseOptions();
    Outcome<List<Job>> jobs =
        Outcome.attempt(
            () ->
                Outcome.of(ProjectJobs.find(inputs(), options, List.of(STRINGS), workspace).jobs()),
            List.of());
    if (jobs.value().isEmpty()) {
      folderCleaner.accept(request.report());
    }
    Report report =
        jobs.value().isEmpty()
            ? Report.of(jobs.findings())
            : runChecks(
                jobs.value(), request.reasonForNoSources(), request.report().toPath(), workspace);
    return request.failsOnErrors() || !report.hasErrors()
        ? report
        : report
            .withFindings(
                report.findings().stream().map(it -> it.withSeverity(Severity.WARNING)).toList())
            .plus(Report.ofNote(ERRORS_TOLERATED));
  }

  private Report runChecks(
      List<Job> jobs, String reasonForNoSources, Path file, Workspace workspace)
      throws InvalidInputException {
    Report report = Pipeline.check(jobs, workspace).report();
    report = workspace.settings().baseline().writeIfUpdating(report);
    if (!reasonForNoSources.isEmpty() && workspace.settings().isEnabled(Rule.UNUSED_KEY)) {
      report = report.plus(Report.ofNote(reasonForNoSources));
    }
    RenderedReport rendered =
        ReportFormat.fromFileName(file).render(report, texts.projectFolder().toPath());
    ReportFileWriter.write(file, rendered.text(), workspace.settings());
    return report.findings().isEmpty() && !ReportNotes.isAbridged(report)
        ? report
        : report.plus(new Report(List.of(), List.of(), rendered.describeFile(file)));
  }

  private Report convert(BuildRequest.Convert request, Workspace workspace)
      throws InvalidInputException {
    Job job =
        createJob(
            RequestedOutputs.of(
                new ConversionRequest(request.format(), request.folder().toString())));
    PipelineResult result = Pipeline.generate(List.of(job), workspace);
    // The tasks that generate and check already report the other warnings.
    List<Finding> findings =
        new ArrayList<>(
            result.report().findings().stream()
                .filter(it -> it.isError() || it.rule() == Rule.CONVERSION)
                .toList());
    for (GeneratedOutput output : result.jobs().get(0).outputs()) {
      if (request.ownsFolder()) {
        folderCleaner.accept(request.folder());
      }
      Outcome<ConvertedFolderUpdate> update =
          ConvertedFolderUpdate.plan(
              request.folder().toPath(), (GeneratedOutput.ConvertedFiles) output, false);
      findings.addAll(update.findings());
      if (!update.hasErrors()) {
        update.value().apply((verb, path) -> {});
      }
    }
    return Report.of(findings);
  }

  private Job createJob(RequestedOutputs outputs) throws InvalidInputException {
    return Job.create(STRINGS, inputs(), parseOptions(), outputs);
  }

  /**
   * The inputs mean what they mean in an annotation, so a folder stands for its own tables alone.
   */
  private InputPaths inputs() {
    return InputPaths.from(texts.projectFolder().toPath(), List.of(), Optional.empty())
        .withExactNames(texts.inputs());
  }

  private OptionValues parseOptions() throws InvalidInputException {
    for (String name : texts.options().keySet()) {
      if (!TextOptions.NAMES.contains(name)) {
        throw new InvalidInputException(
            UNKNOWN_OPTION.withoutPosition(
                name,
                NameSuggester.didYouMean(name, TextOptions.NAMES),
                String.join(", ", TextOptions.NAMES)));
      }
    }
    return new OptionValues(texts.options(), OptionValues.Defaults.BUILD);
  }

  private RunSettings parseSettings() throws InvalidInputException {
    Map<SettingKey, List<String>> values = new EnumMap<>(SettingKey.class);
    for (SettingKey key : SettingKey.values()) {
      Optional.ofNullable(texts.settings().get(key.optionName()))
          .ifPresent(value -> values.put(key, List.of(value)));
    }
    return RunSettings.parse(values, texts.projectFolder().toPath());
  }

  private static Optional<TargetClass> parseClass(BuildRequest.JavaClass javaClass)
      throws InvalidInputException {
    Optional<TargetClass> target = TargetClass.parse(javaClass.name(), javaClass.isPublic());
    if (target.isEmpty() && !javaClass.name().isEmpty()) {
      throw new InvalidInputException(INVALID_CLASS_NAME.withoutPosition(javaClass.name()));
    }
    return target;
  }
}
