package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.emit.java.ConstantsClass;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.Javadoc;
import dev.l10ngen.processor.emit.template.Templates;
import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.Checked;
import dev.l10ngen.processor.kinds.Contexts;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Kind;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Palettes, as the {@code colors} command and {@code @GenerateColors} see them. */
public final class ColorsKind implements Kind<List<Palette>> {
  private static final String FORMAT = "colorFormat";
  private static final Templates TEMPLATES =
      new Templates(ColorsKind.class, "colors", List.of("swift5", "literals-swift5", "rawValue"));

  @Override
  public String usualName() {
    return "ColorName";
  }

  @Override
  public String example() {
    return "colors.txt";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "xml", "json", "clr");
  }

  @Override
  public List<String> options() {
    return List.of(FORMAT, Options.ENCODING);
  }

  @Override
  public Templates templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<Palette>> read(Request request, Workspace workspace) throws Refusal {
    ColorFormat format = ColorFormat.named(request.options().text(FORMAT, "rgba"));
    boolean byPlace = request.options().defaulted().contains(FORMAT);
    InputFiles inputs = request.files(workspace);
    for (Path root : inputs.roots()) {
      if (Folders.extensionOf(root).equals("xcassets")) {
        throw new Refusal(ColorProblems.A_CATALOG.at(Position.of(root)));
      }
    }
    List<Finding> findings = new ArrayList<>();
    List<Palette> palettes =
        inputs.readEach(
            extensions(),
            (file, root) ->
                PaletteReader.read(
                        inputs.open(file),
                        byPlace && AndroidColors.isResource(file) ? ColorFormat.ARGB : format)
                    .collect(findings),
            findings);
    palettes.sort(Comparator.comparing(Palette::name));
    findings.addAll(
        ConstantNames.duplicates(
            candidates(palettes, new Nesting("", true, false), color -> color)));
    return new Outcome<>(palettes, findings);
  }

  @Override
  public Contexts contexts(List<Palette> palettes, List<Finding> findings) {
    return Contexts.of(
        parameters -> ColorsContext.of(palettes, Nesting.of(parameters, usualName())),
        () -> ColorsContext.forStencil(palettes, usualName()));
  }

  @Override
  public Outcome<List<Output>> java(
      Checked<List<Palette>> checked, JavaTarget target, Request request, Workspace workspace)
      throws Refusal {
    List<Palette> palettes = checked.model();
    String names = palettes.stream().map(Palette::name).collect(Collectors.joining(", "));
    Output source =
        ConstantsClass.write(
            target,
            "The colours of " + Javadoc.of(names) + ".",
            candidates(palettes, Nesting.of(target), color -> constant(color, target)),
            List.of(ColorJava.type(target)));
    return new Outcome<>(List.of(source), List.of());
  }

  private static Constant constant(Palette.Color color, JavaTarget target) {
    String doc = '"' + Javadoc.of(color.name()) + "\": " + ColorJava.swatch(color.value());
    return new Constant(ColorJava.name(target), ColorJava.value(target, color.value()), doc, 1);
  }

  static <T> List<Candidate<T>> candidates(
      List<Palette> palettes, Nesting nesting, Function<Palette.Color, T> value) {
    List<Candidate<T>> candidates = new ArrayList<>();
    for (Palette palette : palettes) {
      List<String> groups = nesting.groupsOf(palette.name(), palettes.size());
      for (Palette.Color color : palette.colors()) {
        candidates.add(
            ConstantNames.candidate(
                groups, color.name(), "", color.position(), value.apply(color)));
      }
    }
    return candidates;
  }
}
