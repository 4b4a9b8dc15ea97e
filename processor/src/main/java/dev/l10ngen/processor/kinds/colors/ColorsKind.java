package dev.l10ngen.processor.kinds.colors;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.ConstantField;
import dev.l10ngen.processor.emit.java.ConstantsClassWriter;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.TemplateContexts;
import dev.l10ngen.processor.kinds.TypeNesting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads colour palettes and generates their accessors, for the {@code colors} command and
 * {@code @GenerateColors}.
 */
public record ColorsKind(ColorOptions options) implements ResourceKind<List<Palette>> {
  private static final TemplateRegistry TEMPLATES =
      new TemplateRegistry(
          ColorsKind.class, "colors", List.of("swift5", "literals-swift5", "rawValue"));

  public ColorsKind() {
    this(ColorOptions.DEFAULT);
  }

  @Override
  public String defaultTypeName() {
    return "ColorName";
  }

  @Override
  public String exampleInput() {
    return "colors.txt";
  }

  @Override
  public List<String> extensions() {
    return List.of("txt", "xml", "json", "clr");
  }

  @Override
  public List<String> optionNames() {
    return ColorOptions.NAMES;
  }

  @Override
  public ColorsKind withOptions(OptionValues values) throws InvalidInputException {
    return new ColorsKind(ColorOptions.parse(values));
  }

  @Override
  public TemplateRegistry templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<Palette>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    InputFiles inputs = request.files(workspace);
    for (Path root : inputs.roots()) {
      if (Folders.extensionOf(root).equals("xcassets")) {
        throw new InvalidInputException(
            ColorProblems.CATALOG_INSTEAD_OF_PALETTE.at(Position.of(root)));
      }
    }
    List<Finding> findings = new ArrayList<>();
    List<Palette> palettes =
        inputs.readEach(
            extensions(),
            (file, root) ->
                PaletteReader.read(inputs.open(file), options.formatOf(file))
                    .collectFindingsInto(findings),
            findings);
    palettes.sort(Comparator.comparing(Palette::name));
    findings.addAll(
        ConstantNamer.findDuplicates(
            accessorCandidates(palettes, new TypeNesting("", true, false), color -> color)));
    return new Outcome<>(palettes, findings);
  }

  @Override
  public TemplateContexts contexts(List<Palette> palettes, Consumer<Finding> reporter) {
    return TemplateContexts.of(
        parameters -> ColorsContext.of(palettes, TypeNesting.of(parameters, defaultTypeName())),
        () -> ColorsContext.forStencil(palettes, defaultTypeName()));
  }

  @Override
  public Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<List<Palette>> checked,
      TargetClass target,
      JobRequest request,
      Workspace workspace)
      throws InvalidInputException {
    List<Palette> palettes = checked.model();
    String names = palettes.stream().map(Palette::name).collect(Collectors.joining(", "));
    GeneratedOutput source =
        ConstantsClassWriter.write(
            target,
            "The colours of " + JavadocEscaper.escape(names) + ".",
            accessorCandidates(
                palettes, TypeNesting.of(target), color -> toConstant(color, target)),
            List.of(ColorValueGenerator.generateType(target)));
    return new Outcome<>(List.of(source), List.of());
  }

  private static ConstantField toConstant(Palette.NamedColor color, TargetClass target) {
    String doc =
        '"'
            + JavadocEscaper.escape(color.name())
            + "\": "
            + ColorValueGenerator.swatchHtml(color.value());
    return new ConstantField(
        ColorValueGenerator.className(target),
        ColorValueGenerator.newInstanceCode(target, color.value()),
        doc,
        1);
  }

  static <T> List<NameCandidate<T>> accessorCandidates(
      List<Palette> palettes, TypeNesting nesting, Function<Palette.NamedColor, T> valueOf) {
    List<NameCandidate<T>> candidates = new ArrayList<>();
    for (Palette palette : palettes) {
      List<String> groups = nesting.groupsOf(palette.name(), palettes.size());
      for (Palette.NamedColor color : palette.colors()) {
        candidates.add(
            ConstantNamer.candidate(
                groups, color.name(), "", color.position(), valueOf.apply(color)));
      }
    }
    return candidates;
  }
}
