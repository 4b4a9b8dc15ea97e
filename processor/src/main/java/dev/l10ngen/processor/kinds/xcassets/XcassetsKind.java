package dev.l10ngen.processor.kinds.xcassets;

import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.PackagedFiles;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalog;
import dev.l10ngen.processor.kinds.xcassets.catalog.CatalogContext;
import dev.l10ngen.processor.kinds.xcassets.catalog.CatalogJava;
import dev.l10ngen.processor.kinds.xcassets.catalog.CatalogStencilContext;
import dev.l10ngen.processor.kinds.xcassets.catalog.Catalogs;
import dev.l10ngen.processor.kinds.xcassets.check.MissingAssets;
import dev.l10ngen.processor.kinds.xcassets.check.UnusedAssets;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.report.Report;
import java.util.ArrayList;
import java.util.List;

/** Catalogs, as the {@code xcassets} command and {@code @GenerateImages} see them. */
public final class XcassetsKind implements Kind<List<Catalog>> {
  private static final Templates TEMPLATES =
      new Templates(XcassetsKind.class, "xcassets images", List.of("swift5", "allvalues"));

  @Override
  public String usualName() {
    return "Asset";
  }

  @Override
  public String example() {
    return "Media.xcassets";
  }

  @Override
  public List<String> extensions() {
    return List.of("xcassets");
  }

  @Override
  public Templates templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<Catalog>> read(Request request, Workspace workspace) throws Refusal {
    InputFiles inputs = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    List<Catalog> catalogs = Catalogs.read(inputs).collect(findings);
    // Each target can have its own catalog, so two of them clash only within one generated class.
    for (List<Catalog> together :
        request.generates() ? List.of(catalogs) : catalogs.stream().map(List::of).toList()) {
      findings.addAll(
          ConstantNames.duplicates(Catalogs.candidates(together, new Nesting("", true, false))));
    }
    return new Outcome<>(catalogs, findings);
  }

  @Override
  public Contexts contexts(List<Catalog> catalogs, List<Finding> findings) {
    return Contexts.of(
        parameters -> CatalogContext.of(catalogs, Nesting.of(parameters, usualName()), parameters),
        () -> CatalogStencilContext.of(catalogs));
  }

  @Override
  public Outcome<List<Output>> java(
      Checked<List<Catalog>> checked, JavaTarget target, Request request, Workspace workspace)
      throws Refusal {
    PackagedFiles files = request.packaged(target, workspace);
    return new Outcome<>(
        files.beside(CatalogJava.write(checked.model(), target, files)), List.of());
  }

  @Override
  public Checked<List<Catalog>> check(
      Outcome<List<Catalog>> read, Request request, Workspace workspace) {
    Report all = UnusedAssets.in(read, request, workspace).plus(Report.of(read.findings()));
    return new Checked<>(
        read.value(), all.withFindings(workspace.settings().apply(all.findings())));
  }

  @Override
  public Report undefined(List<Outcome<List<Catalog>>> all, Workspace workspace) {
    return MissingAssets.in(all, workspace);
  }

  /** A compiler finds only files, so a catalog is probed for through the one that it always has. */
  @Override
  public List<String> probes(String input, Options options) {
    return List.of(input, input.replaceFirst("/*$", "/Contents.json"));
  }
}
