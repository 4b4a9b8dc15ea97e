package dev.l10ngen.processor.kinds.fonts;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.ConstantField;
import dev.l10ngen.processor.emit.java.ConstantsClassWriter;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import dev.l10ngen.processor.emit.java.ResourcePackager;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.java.ValueClassBuilder;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.TemplateRegistry;
import dev.l10ngen.processor.kinds.CheckedModel;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.ResourceKind;
import dev.l10ngen.processor.kinds.TemplateContexts;
import dev.l10ngen.processor.kinds.TypeNesting;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Reads fonts and generates their accessors, for the {@code fonts} command and
 * {@code @GenerateFonts}.
 */
public final class FontsKind implements ResourceKind<List<FontFace>> {
  private static final TemplateRegistry TEMPLATES =
      new TemplateRegistry(FontsKind.class, "fonts", List.of("swift5"));

  @Override
  public String defaultTypeName() {
    return "FontFamily";
  }

  @Override
  public String exampleInput() {
    return "Fonts";
  }

  @Override
  public List<String> extensions() {
    return List.of("ttf", "otf", "ttc", "otc");
  }

  @Override
  public TemplateRegistry templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<FontFace>> read(JobRequest request, Workspace workspace)
      throws InvalidInputException {
    InputFiles inputs = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    List<List<FontFace>> facesByFile =
        inputs.readEach(
            extensions(),
            (file, root) -> FontReader.read(inputs.open(file), relativePathOf(file, root)),
            findings);
    // Only the first face with a name is kept. A face often comes as both .otf and .ttf, and the
    // system registers only one of them.
    Map<String, FontFace> byName = new TreeMap<>();
    facesByFile.forEach(
        fonts -> fonts.forEach(font -> byName.putIfAbsent(font.postScriptName(), font)));
    return new Outcome<>(List.copyOf(byName.values()), findings);
  }

  private static String relativePathOf(Path file, Path root) {
    Deque<String> names = new ArrayDeque<>(List.of(Folders.nameOf(file)));
    for (Path folder = file; !folder.equals(root) && folder.startsWith(root); ) {
      folder = Folders.parentOf(folder);
      names.addFirst(Folders.nameOf(folder));
    }
    return String.join("/", names);
  }

  @Override
  public TemplateContexts contexts(List<FontFace> fonts, Consumer<Finding> reporter) {
    return TemplateContexts.of(
        parameters -> buildContext(fonts, TypeNesting.of(parameters, defaultTypeName())),
        () ->
            new ContextMap(
                Map.of(
                    "families",
                    groupByFamily(
                        fonts, font -> font.macNames().family(), FontsKind::stencilFontFields)),
                Map.of("enumName", defaultTypeName())::get));
  }

  private static List<Map<String, Object>> groupByFamily(
      List<FontFace> fonts,
      Function<FontFace, String> familyOf,
      Function<FontFace, Map<String, Object>> fieldsOf) {
    List<Map<String, Object>> families = new ArrayList<>();
    fonts.stream()
        .collect(Collectors.groupingBy(familyOf, TreeMap::new, Collectors.toList()))
        .forEach(
            (name, faces) ->
                families.add(
                    new TreeMap<>(
                        Map.of("name", name, "fonts", faces.stream().map(fieldsOf).toList()))));
    return families;
  }

  /**
   * Returns the fields of a font for Stencil. SwiftGen's path omits the name of the input folder,
   * which {@link FontFace#relativePath} starts with.
   */
  private static Map<String, Object> stencilFontFields(FontFace font) {
    String path = font.relativePath().substring(font.relativePath().indexOf('/') + 1);
    return new ContextMap(
        new TreeMap<>(
            Map.of("name", font.postScriptName(), "style", font.macNames().style(), "path", path)),
        Map.of("fontName", font.postScriptName())::get);
  }

  private static Map<String, Object> buildContext(List<FontFace> fonts, TypeNesting nesting) {
    NamedGroup<FontFace> root =
        ConstantNamer.assignNames(
            nesting.root(),
            fonts.stream().map(font -> accessorCandidate(font, font)).toList(),
            TargetLanguage.SWIFT,
            Set.of("all"));
    return new TreeMap<>(
        Map.of(
            "families",
            groupByFamily(fonts, FontFace::family, FontsKind::fontFields),
            "accessors",
            ConstantNamer.toTemplateContext(root, FontsKind::fontFields)));
  }

  private static Map<String, Object> fontFields(FontFace font) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("name", font.postScriptName());
    fields.put("family", font.family());
    fields.put("style", font.style());
    fields.put("path", font.relativePath());
    fields.put("fileName", Folders.nameOf(font.file()));
    return fields;
  }

  @Override
  public Outcome<List<GeneratedOutput>> generateJava(
      CheckedModel<List<FontFace>> checked,
      TargetClass target,
      JobRequest request,
      Workspace workspace)
      throws InvalidInputException {
    ResourcePackager packager = request.resourcePackager(target, workspace);
    return new Outcome<>(
        packager.outputsWith(generateSource(checked.model(), target, packager)), List.of());
  }

  private static GeneratedOutput.JavaSource generateSource(
      List<FontFace> fonts, TargetClass target, ResourcePackager packager)
      throws InvalidInputException {
    ClassName type = ValueClassBuilder.nestedClassName(target, "FontAsset");
    List<NameCandidate<ConstantField>> constants = new ArrayList<>();
    for (FontFace font : fonts) {
      CodeBlock value =
          CodeBlock.of(
              "new $T($S,$W$S,$W$S,$W$L,$W$S)",
              type,
              font.postScriptName(),
              font.family(),
              font.style(),
              font.collectionIndex(),
              packager.packageFile(font.file()));
      String doc =
          '"'
              + JavadocEscaper.escape(font.postScriptName())
              + "\", in "
              + JavadocEscaper.escape(font.relativePath())
              + ".";
      constants.add(accessorCandidate(font, new ConstantField(type, value, doc, 4)));
    }
    TypeSpec fontAssetType =
        new ValueClassBuilder(type, "One face of a font.")
            .addProperty(ValueClassBuilder.STRING, "name", "its PostScript name")
            .addProperty(ValueClassBuilder.STRING, "family", "the name of its family")
            .addProperty(ValueClassBuilder.STRING, "style", "the name of its style")
            .addProperty(TypeName.INT, "index", "its place in a .ttc collection, or 0")
            .addResourceMethods()
            .build("name");
    return ConstantsClassWriter.write(
        target, "The fonts, by family and style.", constants, List.of(fontAssetType));
  }

  private static <T> NameCandidate<T> accessorCandidate(FontFace font, T value) {
    return ConstantNamer.candidate(
        List.of(font.family()),
        font.style(),
        font.postScriptName(),
        Position.of(font.file()),
        value);
  }
}
