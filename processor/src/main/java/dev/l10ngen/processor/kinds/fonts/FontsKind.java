package dev.l10ngen.processor.kinds.fonts;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.emit.java.ConstantsClass;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.Javadoc;
import dev.l10ngen.processor.emit.java.PackagedFiles;
import dev.l10ngen.processor.emit.java.ValueType;
import dev.l10ngen.processor.emit.template.Fields;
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
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Fonts, as the {@code fonts} command and {@code @GenerateFonts} see them. */
public final class FontsKind implements Kind<List<Font>> {
  private static final Templates TEMPLATES =
      new Templates(FontsKind.class, "fonts", List.of("swift5"));

  @Override
  public String usualName() {
    return "FontFamily";
  }

  @Override
  public String example() {
    return "Fonts";
  }

  @Override
  public List<String> extensions() {
    return List.of("ttf", "otf", "ttc", "otc");
  }

  @Override
  public Templates templates() {
    return TEMPLATES;
  }

  @Override
  public Outcome<List<Font>> read(Request request, Workspace workspace) throws Refusal {
    InputFiles inputs = request.files(workspace);
    List<Finding> findings = new ArrayList<>();
    List<List<Font>> files =
        inputs.readEach(
            extensions(),
            (file, root) -> FontReader.read(inputs.open(file), pathOf(file, root)),
            findings);
    // The same face often comes as both .otf and .ttf, and a system registers only one.
    Map<String, Font> byName = new TreeMap<>();
    files.forEach(fonts -> fonts.forEach(font -> byName.putIfAbsent(font.name(), font)));
    return new Outcome<>(List.copyOf(byName.values()), findings);
  }

  private static String pathOf(Path file, Path root) {
    Deque<String> names = new ArrayDeque<>(List.of(Folders.nameOf(file)));
    for (Path folder = file; !folder.equals(root) && folder.startsWith(root); ) {
      folder = Folders.parentOf(folder);
      names.addFirst(Folders.nameOf(folder));
    }
    return String.join("/", names);
  }

  @Override
  public Contexts contexts(List<Font> fonts, List<Finding> findings) {
    return Contexts.of(
        parameters -> context(fonts, Nesting.of(parameters, usualName())),
        () ->
            new Fields(
                Map.of(
                    "families",
                    families(fonts, font -> font.onMac().family(), FontsKind::forStencil)),
                Map.of("enumName", usualName())::get));
  }

  private static List<Map<String, Object>> families(
      List<Font> fonts, Function<Font, String> family, Function<Font, Map<String, Object>> fields) {
    List<Map<String, Object>> families = new ArrayList<>();
    fonts.stream()
        .collect(Collectors.groupingBy(family, TreeMap::new, Collectors.toList()))
        .forEach(
            (name, faces) ->
                families.add(
                    new TreeMap<>(
                        Map.of("name", name, "fonts", faces.stream().map(fields).toList()))));
    return families;
  }

  /** SwiftGen's path starts inside the folder that was named, where ours starts with its name. */
  private static Map<String, Object> forStencil(Font font) {
    String path = font.path().substring(font.path().indexOf('/') + 1);
    return new Fields(
        new TreeMap<>(Map.of("name", font.name(), "style", font.onMac().style(), "path", path)),
        Map.of("fontName", font.name())::get);
  }

  private static Map<String, Object> context(List<Font> fonts, Nesting nesting) {
    Group<Font> root =
        ConstantNames.of(
            nesting.root(),
            fonts.stream().map(font -> candidate(font, font)).toList(),
            Language.SWIFT,
            Set.of("all"));
    return new TreeMap<>(
        Map.of(
            "families",
            families(fonts, Font::family, FontsKind::font),
            "accessors",
            ConstantNames.context(root, FontsKind::font)));
  }

  private static Map<String, Object> font(Font font) {
    Map<String, Object> fields = new TreeMap<>();
    fields.put("name", font.name());
    fields.put("family", font.family());
    fields.put("style", font.style());
    fields.put("path", font.path());
    fields.put("fileName", Folders.nameOf(font.file()));
    return fields;
  }

  @Override
  public Outcome<List<Output>> java(
      Checked<List<Font>> checked, JavaTarget target, Request request, Workspace workspace)
      throws Refusal {
    PackagedFiles files = request.packaged(target, workspace);
    return new Outcome<>(files.beside(source(checked.model(), target, files)), List.of());
  }

  private static Output.JavaSource source(List<Font> fonts, JavaTarget target, PackagedFiles files)
      throws Refusal {
    ClassName type = ValueType.nestedIn(target, "FontAsset");
    List<Candidate<Constant>> constants = new ArrayList<>();
    for (Font font : fonts) {
      CodeBlock value =
          CodeBlock.of(
              "new $T($S,$W$S,$W$S,$W$L,$W$S)",
              type,
              font.name(),
              font.family(),
              font.style(),
              font.index(),
              files.resourceOf(font.file()));
      String doc = '"' + Javadoc.of(font.name()) + "\", in " + Javadoc.of(font.path()) + ".";
      constants.add(candidate(font, new Constant(type, value, doc, 4)));
    }
    TypeSpec face =
        new ValueType(type, "One face of a font.")
            .property(ValueType.STRING, "name", "its PostScript name")
            .property(ValueType.STRING, "family", "the name of its family")
            .property(ValueType.STRING, "style", "the name of its style")
            .property(TypeName.INT, "index", "its place in a .ttc collection, or 0")
            .resource()
            .build("name");
    return ConstantsClass.write(
        target, "The fonts, by family and style.", constants, List.of(face));
  }

  private static <T> Candidate<T> candidate(Font font, T value) {
    return ConstantNames.candidate(
        List.of(font.family()), font.style(), font.name(), Position.of(font.file()), value);
  }
}
