package dev.l10ngen.processor.kinds.xcassets;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.Definitions;
import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.ResourcePackager;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.TemplateContexts;
import dev.l10ngen.processor.kinds.TypeNesting;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalogContext;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalogStencilContext;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalogs;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetClassWriter;
import dev.l10ngen.processor.kinds.xcassets.check.MissingAssetsCheck;
import dev.l10ngen.processor.kinds.xcassets.check.UnusedAssetsCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads and checks asset catalogs and generates their accessors, for the {@code xcassets} command
 * and {@code @GenerateImages}.
 */
public final class XcassetsKind implements ResourceKind<List<AssetCatalog>> {
  /** Most words lack their first letter, so that "mage" matches both "image" and "Image". */
  private static final LookupHints LOOKUP_HINTS =
      LookupHints.ofFunctions(
          Set.of("mage", "olor", "Asset", "esource", "Image.", "Color."), Set.of());

  private static final TemplateRegistry TEMPLATES =
      new TemplateRegistry(XcassetsKind.class, "xcassets images", List.of("swift5", "allvalues"));

  @Override
  public String defaultTypeName() {
    return "Asset";
  }

  @Override
  public String exampleInput() {
    return "Media.xcassets";
  }

  @Override
  public List<String> extensions() {
    return List.of("xcassets");
  }

  @Override
  public TemplateRegistry templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<AssetCatalog>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    InputFiles inputs = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    List<AssetCatalog> catalogs = AssetCatalogs.read(inputs).collectFindingsInto(findings);
    // Each Xcode target can have its own catalog, so two catalogs conflict only if they are
    // generated into one class.
    for (List<AssetCatalog> catalogGroup :
        request.hasOutputs() ? List.of(catalogs) : catalogs.stream().map(List::of).toList()) {
      findings.addAll(
          ConstantNamer.findDuplicates(
              AssetCatalogs.accessorCandidates(catalogGroup, new TypeNesting("", true, false))));
    }
    return new Outcome<>(catalogs, findings);
  }

  @Override
  public TemplateContexts contexts(List<AssetCatalog> catalogs, Consumer<Finding> reporter) {
    return TemplateContexts.of(
        parameters ->
            AssetCatalogContext.of(
                catalogs, TypeNesting.of(parameters, defaultTypeName()), parameters),
        () -> AssetCatalogStencilContext.of(catalogs));
  }

  @Override
  public Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<List<AssetCatalog>> checked,
      TargetClass target,
      JobRequest request,
      Workspace workspace)
      throws InvalidInputException {
    ResourcePackager packager = request.resourcePackager(target, workspace);
    return new Outcome<>(
        packager.outputsWith(AssetClassWriter.write(checked.model(), target, packager)), List.of());
  }

  @Override
  public Definitions definitions(List<Outcome<List<AssetCatalog>>> allJobs, Workspace workspace) {
    return UnusedAssetsCheck.definitionsOf(
            allJobs.stream().flatMap(job -> job.value().stream()).toList())
        .plus(Definitions.of(LOOKUP_HINTS));
  }

  @Override
  public CheckedModel<List<AssetCatalog>> check(
      Outcome<List<AssetCatalog>> read, JobRequest request, Workspace workspace) {
    return new CheckedModel<>(
        read.value(),
        UnusedAssetsCheck.run(read, request, workspace).plus(Report.of(read.findings())));
  }

  @Override
  public Report findUndefined(List<Outcome<List<AssetCatalog>>> allJobs, Workspace workspace) {
    return MissingAssetsCheck.run(allJobs, workspace);
  }

  /** Adds the {@code Contents.json} that a catalog has, because a compiler finds only files. */
  @Override
  public List<String> probePaths(String input) {
    return List.of(input, input.replaceFirst("/*$", "/Contents.json"));
  }
}
