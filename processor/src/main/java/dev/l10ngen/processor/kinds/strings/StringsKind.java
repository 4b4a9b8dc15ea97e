package dev.l10ngen.processor.kinds.strings;

import dev.l10ngen.core.accessors.AccessorNamer;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.engine.KnownFormats;
import dev.l10ngen.core.engine.ProjectTables;
import dev.l10ngen.core.engine.TableSet;
import dev.l10ngen.core.engine.TableSetChecker;
import dev.l10ngen.core.engine.TableSetConverter;
import dev.l10ngen.core.engine.TableSetReader;
import dev.l10ngen.core.engine.UndefinedKeyChecker;
import dev.l10ngen.core.engine.UnshippedLocaleFinder;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.format.FormatRegistry;
import dev.l10ngen.core.format.TableFinder;
import dev.l10ngen.core.format.TableRequest;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.TextOptions;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateInvocation;
import dev.l10ngen.processor.emit.template.TemplateRef;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.ConversionRequest;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.TemplateContexts;
import dev.l10ngen.processor.kinds.strings.context.StringsContext;
import dev.l10ngen.processor.kinds.strings.context.StringsStencilContext;
import dev.l10ngen.processor.kinds.strings.java.StringsJavaGenerator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Localized texts as a kind of resource, for the {@code strings} command and {@code @GenerateL10n}.
 * It connects the stages of the module {@code core} to the pipeline and the code generators.
 */
public record StringsKind(FormatRegistry formats, TextOptions options)
    implements ResourceKind<TableSet> {
  private static final TemplateRegistry TEMPLATES =
      new TemplateRegistry(
              StringsKind.class,
              "strings",
              List.of(
                  "structured-swift5",
                  "flat-swift5",
                  "flat-swift5-objc",
                  "enum-swift5",
                  "resource-swift5",
                  "key-swift5",
                  "attributed-swift5",
                  "objc-h",
                  "objc-m"))
          .withReplacement("enum-swift5");

  public StringsKind() {
    this(KnownFormats.ALL, TextOptions.DEFAULT);
  }

  @Override
  public String defaultTypeName() {
    return "L10n";
  }

  @Override
  public String exampleInput() {
    return formats.all().get(0).exampleInput();
  }

  @Override
  public List<String> extensions() {
    return formats.extensions();
  }

  @Override
  public List<String> optionNames() {
    return TextOptions.NAMES;
  }

  @Override
  public StringsKind withOptions(OptionValues values) throws InvalidInputException {
    return new StringsKind(formats, TextOptions.parse(values));
  }

  @Override
  public TemplateRegistry templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<TableSet> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    List<Finding> findings = new ArrayList<>();
    TableRequest tableRequest = resolveInputs(request, workspace).collectFindingsInto(findings);
    String typeName =
        request.outputs().javaClass().map(TargetClass::className).orElse(defaultTypeName());
    TableSet tableSet =
        TableSetReader.read(formats, tableRequest, typeName).collectFindingsInto(findings);
    return new Outcome<>(tableSet, findings);
  }

  private Outcome<TableRequest> resolveInputs(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    return new StringsInputResolver(formats, request, workspace.snapshot()).resolve(options);
  }

  @Override
  public Definitions definitions(List<Outcome<TableSet>> allJobs, Workspace workspace) {
    return new ProjectTables(formats, workspace).definitionsOf(allJobs);
  }

  @Override
  public CheckedModel<TableSet> check(
      Outcome<TableSet> read, JobRequest request, Workspace workspace) {
    TableSet valid = TableSetChecker.removeInvalidEntries(read);
    Report report = TableSetChecker.check(read, workspace);
    // Java's tables and converted files contain every locale, whatever the app's project ships.
    if (request.outputs().javaClass().isEmpty() && request.outputs().conversions().isEmpty()) {
      report = UnshippedLocaleFinder.addCauses(report, read.value(), workspace.snapshot());
    }
    if (request.purpose() == JobRequest.Purpose.CHECK
        && request.outputs().javaClass().isPresent()) {
      // Naming problems are normally found while generating the class, which a check does not do.
      List<Finding> namingFindings =
          AccessorNamer.assignNames(
                  valid.tables(), valid.keys(), valid.naming(), TargetLanguage.JAVA)
              .findings();
      report = report.plus(Report.of(namingFindings));
    }
    return new CheckedModel<>(valid, report);
  }

  @Override
  public Report findUndefined(List<Outcome<TableSet>> allJobs, Workspace workspace) {
    return new UndefinedKeyChecker(formats, workspace).check(allJobs);
  }

  /** Generates the default outputs, and also the requested conversions to other file formats. */
  @Override
  public Outcome<List<GeneratedOutput>> generate(
      TableSet asRead, CheckedModel<TableSet> checked, JobRequest request, Workspace workspace) {
    RequestedOutputs requested = request.outputs();
    Outcome<List<GeneratedOutput>> generated =
        ResourceKind.super.generate(
            asRead,
            checked,
            request.withOutputs(
                requested.withTemplates(templatesToRender(checked.model(), requested))),
            workspace);
    if (!checked.report().hasErrors()) {
      for (ConversionRequest conversion : requested.conversions()) {
        generated =
            Outcome.concat(
                generated, Outcome.attempt(() -> convert(checked.model(), conversion), List.of()));
      }
    }
    return generated;
  }

  /**
   * Returns the templates to render. If a Java class is generated, the default Swift template is
   * included only if an Apple app can read the texts.
   */
  private List<TemplateInvocation> templatesToRender(
      TableSet tableSet, RequestedOutputs requested) {
    List<String> appleFormats =
        formats.appleTargets().stream().map(ConversionTarget::name).toList();
    boolean rendersDefault =
        requested.javaClass().isEmpty()
            || tableSet.isReadByApplePlatforms()
            || requested.conversions().stream().anyMatch(it -> appleFormats.contains(it.format()));
    return requested.templates().stream()
        .filter(it -> rendersDefault || !isDefault(it.template()))
        .map(it -> it.withDefaults(Map.of("enumName", tableSet.naming().typeName())))
        .toList();
  }

  private static boolean isDefault(TemplateRef template) {
    return template instanceof TemplateRef.ByName named
        && named.name().equals(TemplateRegistry.DEFAULT);
  }

  private Outcome<List<GeneratedOutput>> convert(TableSet tableSet, ConversionRequest conversion)
      throws InvalidInputException {
    ConversionTarget target = TableSetConverter.findTarget(formats, conversion.format());
    return TableSetConverter.convert(tableSet, target)
        .map(
            files ->
                List.of(
                    new GeneratedOutput.ConvertedFiles(
                        conversion.folder(), target.extensions(), files, tableSet.files())));
  }

  @Override
  public Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<TableSet> checked, TargetClass target, JobRequest request, Workspace workspace) {
    return new StringsJavaGenerator(options, workspace).generate(checked, target, request);
  }

  @Override
  public TemplateContexts contexts(TableSet model, Consumer<Finding> reporter) {
    TableSet tableSet = TableSetConverter.forSwift(model, formats);
    return TemplateContexts.of(
        parameters ->
            StringsContext.of(
                tableSet.tables(),
                tableSet.asRead(),
                tableSet.keys(),
                tableSet.naming(),
                parameters,
                reporter),
        () -> StringsStencilContext.of(tableSet.tables(), tableSet.naming().separator()));
  }

  @Override
  public List<String> probePaths(String input) {
    Locale base = options.baseLocale().orElse(Locale.ENGLISH);
    Set<String> probes = new LinkedHashSet<>(List.of(input));
    formats.all().forEach(format -> probes.addAll(format.candidatePaths(input, base)));
    return List.copyOf(probes);
  }

  @Override
  public List<Path> inputFiles(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    return TableFinder.find(formats, resolveInputs(request, workspace).value()).value().stream()
        .flatMap(table -> table.source().files().stream())
        .toList();
  }
}
