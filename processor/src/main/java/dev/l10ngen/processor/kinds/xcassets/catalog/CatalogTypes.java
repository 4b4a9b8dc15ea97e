package dev.l10ngen.processor.kinds.xcassets.catalog;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.ValueType;
import dev.l10ngen.processor.kinds.colors.ColorJava;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The types that are nested in the generated class of a catalog. */
record CatalogTypes(JavaTarget target) {
  static final String IMAGE = "ImageAsset";
  static final String DATA = "DataAsset";
  static final String COLOR = "ColorAsset";
  static final String NAMED = "NamedAsset";
  static final String FILE = "AssetFile";
  static final String APPEARANCE = "AssetAppearance";
  static final Set<String> RESERVED =
      Set.of(IMAGE, DATA, COLOR, NAMED, FILE, APPEARANCE, "ColorValue", "Arrays", "Integer");

  ClassName name(String type) {
    return ValueType.nestedIn(target, type);
  }

  List<TypeSpec> all() {
    return List.of(
        image(),
        data(),
        color(),
        named(NAMED, "An asset of which only Apple's systems know more than the name.")
            .build("name"),
        file(),
        appearance(),
        ColorJava.type(target));
  }

  private ValueType named(String type, String doc) {
    return new ValueType(name(type), doc)
        .property(ValueType.STRING, "name", "the name by which an app asks for it");
  }

  private ValueType withFiles(String type, String doc, String usual) {
    return named(type, doc)
        .field(ArrayTypeName.of(name(FILE)), "files", "its files: light before dark, then by scale")
        .getter(
            ParameterizedTypeName.get(ClassName.get(List.class), name(FILE)),
            "files",
            "its files",
            CodeBlock.of("$T.asList(files.clone())", Arrays.class))
        .getter(
            ClassName.get(URL.class),
            "url",
            "where its usual file is",
            CodeBlock.of("$L.url()", usual))
        .add(ValueType.opener(usual + ".open()"));
  }

  private static CodeBlock requireFile() {
    return CodeBlock.builder()
        .beginControlFlow("if (files.length == 0)")
        .addStatement(
            "throw new $T($S + name + $S)",
            IllegalStateException.class,
            "The asset ",
            " has no file")
        .endControlFlow()
        .build();
  }

  private TypeSpec image() {
    ValueType.Parameter scale =
        new ValueType.Parameter(TypeName.DOUBLE, "scale", "the screen's pixels per point");
    String doc = "the file of this scale, or else the next larger, or else the largest";
    return withFiles(IMAGE, "An image or a symbol. Its usual file is light, at 1x.", "file(1)")
        .add(
            ValueType.method(name(FILE), "file", doc, List.of(scale))
                .addStatement("return file(scale, files.length == 0 ? null : files[0].appearance)"))
        .add(
            ValueType.method(name(FILE), "file", doc, List.of(scale, appearanceParameter()))
                .addCode(requireFile())
                .addStatement("$T best = null", name(FILE))
                .beginControlFlow("for ($T file : files)", name(FILE))
                .beginControlFlow(
                    "if (file.appearance == appearance && (best == null || best.scale < scale))")
                .addStatement("best = file")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return best != null ? best : file(scale)"))
        .build("name");
  }

  private ValueType.Parameter appearanceParameter() {
    return new ValueType.Parameter(
        name(APPEARANCE), "appearance", "the one wanted; an asset without it gives the other");
  }

  private TypeSpec data() {
    return withFiles(DATA, "A data set.", "file()")
        .add(
            ValueType.method(name(FILE), "file", "its usual file", List.of())
                .addCode(requireFile())
                .addStatement("return files[0]"))
        .build("name");
  }

  private TypeSpec color() {
    return named(COLOR, "A colour set.")
        .property(ColorJava.name(target), "light", "the colour on a light screen")
        .property(ColorJava.name(target), "dark", "the colour on a dark screen")
        .build("name");
  }

  private TypeSpec file() {
    return new ValueType(name(FILE), "One file of an asset.")
        .property(ValueType.STRING, "fileName", "its name, with its extension")
        .property(TypeName.INT, "scale", "its pixels per point, or 0 if it serves every scale")
        .property(name(APPEARANCE), "appearance", "the screen that it is for")
        .resource()
        .build("fileName");
  }

  private TypeSpec appearance() {
    return TypeSpec.enumBuilder(name(APPEARANCE))
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Whether the screen is light or dark.\n")
        .addEnumConstant("LIGHT", documented("Dark on light."))
        .addEnumConstant("DARK", documented("Light on dark."))
        .build();
  }

  private static TypeSpec documented(String doc) {
    return TypeSpec.anonymousClassBuilder("").addJavadoc("$L\n", doc).build();
  }
}
