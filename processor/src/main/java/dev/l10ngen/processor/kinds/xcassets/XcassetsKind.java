package dev.l10ngen.processor.kinds.xcassets;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.usage.Workspace;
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
import java.util.function.Consumer;

/** Catalogs, as the {@code xcassets} command and {@code @GenerateImages} see them. */
public final class XcassetsKind implements ResourceKind<List<AssetCatalog>> {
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
    // Each target can have its own catalog, so two of them clash only within one generated class.
    for (List<AssetCatalog> together :
        request.hasOutputs() ? List.of(catalogs) : catalogs.stream().map(List::of).toList()) {
      findings.addAll(
          ConstantNamer.findDuplicates(
              AssetCatalogs.accessorCandidates(together, new TypeNesting("", true, false))));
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
    ResourcePackager files = request.resourcePackager(target, workspace);
    return new Outcome<>(
        files.outputsWith(AssetClassWriter.write(checked.model(), target, files)), List.of());
  }

  @Override
  public CheckedModel<List<AssetCatalog>> check(
      Outcome<List<AssetCatalog>> read, JobRequest request, Workspace workspace) {
    return new CheckedModel<>(
        read.value(),
        UnusedAssetsCheck.run(read, request, workspace).plus(Report.of(read.findings())));
  }

  @Override
  public Report findUndefined(List<Outcome<List<AssetCatalog>>> all, Workspace workspace) {
    return MissingAssetsCheck.run(all, workspace);
  }

  /** A compiler finds only files, so a catalog is probed for through the one that it always has. */
  @Override
  public List<String> probePaths(String input) {
    return List.of(input, input.replaceFirst("/*$", "/Contents.json"));
  }
}
