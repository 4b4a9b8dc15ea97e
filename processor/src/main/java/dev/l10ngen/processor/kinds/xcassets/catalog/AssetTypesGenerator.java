package dev.l10ngen.processor.kinds.xcassets.catalog;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.emit.java.ValueClassBuilder;
import dev.l10ngen.processor.kinds.colors.ColorValueGenerator;
import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Generates the value types, such as {@code ImageAsset}, that are nested in the Java class for
 * asset catalogs.
 */
record AssetTypesGenerator(TargetClass target) {
  static final String IMAGE_ASSET = "ImageAsset";
  static final String DATA_ASSET = "DataAsset";
  static final String COLOR_ASSET = "ColorAsset";
  static final String NAMED_ASSET = "NamedAsset";
  static final String ASSET_FILE = "AssetFile";
  static final String ASSET_APPEARANCE = "AssetAppearance";
  static final Set<String> RESERVED_NAMES =
      Set.of(
          IMAGE_ASSET,
          DATA_ASSET,
          COLOR_ASSET,
          NAMED_ASSET,
          ASSET_FILE,
          ASSET_APPEARANCE,
          "ColorValue",
          "Arrays",
          "Integer");

  ClassName className(String type) {
    return ValueClassBuilder.nestedClassName(target, type);
  }

  List<TypeSpec> generateAll() {
    return List.of(
        imageAssetType(),
        dataAssetType(),
        colorAssetType(),
        typeWithName(NAMED_ASSET, "An asset of which only Apple's systems know more than the name.")
            .build("name"),
        assetFileType(),
        appearanceEnum(),
        ColorValueGenerator.generateType(target));
  }

  private ValueClassBuilder typeWithName(String type, String doc) {
    return new ValueClassBuilder(className(type), doc)
        .addProperty(ValueClassBuilder.STRING, "name", "the name by which an app asks for it");
  }

  private ValueClassBuilder typeWithFiles(String type, String doc, String defaultFileCode) {
    return typeWithName(type, doc)
        .addField(
            ArrayTypeName.of(className(ASSET_FILE)),
            "files",
            "its files: light before dark, then by scale")
        .addGetter(
            ParameterizedTypeName.get(ClassName.get(List.class), className(ASSET_FILE)),
            "files",
            "its files",
            CodeBlock.of("$T.asList(files.clone())", Arrays.class))
        .addGetter(
            ClassName.get(URL.class),
            "url",
            "where its default file is",
            CodeBlock.of("$L.url()", defaultFileCode))
        .addMethod(ValueClassBuilder.openMethodBuilder(defaultFileCode + ".open()"));
  }

  private static CodeBlock requireFileCode() {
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

  private TypeSpec imageAssetType() {
    ValueClassBuilder.Parameter scale =
        new ValueClassBuilder.Parameter(TypeName.DOUBLE, "scale", "the screen's pixels per point");
    String doc = "the file of this scale, or else the next larger, or else the largest";
    return typeWithFiles(
            IMAGE_ASSET, "An image or a symbol. Its usual file is light, at 1x.", "file(1)")
        .addMethod(
            ValueClassBuilder.methodBuilder(className(ASSET_FILE), "file", doc, List.of(scale))
                .addStatement("return file(scale, files.length == 0 ? null : files[0].appearance)"))
        .addMethod(
            ValueClassBuilder.methodBuilder(
                    className(ASSET_FILE), "file", doc, List.of(scale, appearanceParameter()))
                .addCode(requireFileCode())
                .addStatement("$T best = null", className(ASSET_FILE))
                .beginControlFlow("for ($T file : files)", className(ASSET_FILE))
                .beginControlFlow(
                    "if (file.appearance == appearance && (best == null || best.scale < scale))")
                .addStatement("best = file")
                .endControlFlow()
                .endControlFlow()
                .addStatement("return best != null ? best : file(scale)"))
        .build("name");
  }

  private ValueClassBuilder.Parameter appearanceParameter() {
    return new ValueClassBuilder.Parameter(
        className(ASSET_APPEARANCE),
        "appearance",
        "the one wanted; an asset without it gives the other");
  }

  private TypeSpec dataAssetType() {
    return typeWithFiles(DATA_ASSET, "A data set.", "file()")
        .addMethod(
            ValueClassBuilder.methodBuilder(
                    className(ASSET_FILE), "file", "its usual file", List.of())
                .addCode(requireFileCode())
                .addStatement("return files[0]"))
        .build("name");
  }

  private TypeSpec colorAssetType() {
    return typeWithName(COLOR_ASSET, "A colour set.")
        .addProperty(ColorValueGenerator.className(target), "light", "the colour on a light screen")
        .addProperty(ColorValueGenerator.className(target), "dark", "the colour on a dark screen")
        .build("name");
  }

  private TypeSpec assetFileType() {
    return new ValueClassBuilder(className(ASSET_FILE), "One file of an asset.")
        .addProperty(ValueClassBuilder.STRING, "fileName", "its name, with its extension")
        .addProperty(TypeName.INT, "scale", "its pixels per point, or 0 if it serves every scale")
        .addProperty(className(ASSET_APPEARANCE), "appearance", "the screen that it is for")
        .addResourceMethods()
        .build("fileName");
  }

  private TypeSpec appearanceEnum() {
    return TypeSpec.enumBuilder(className(ASSET_APPEARANCE))
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Whether the screen is light or dark.\n")
        .addEnumConstant("LIGHT", enumConstantWithJavadoc("Dark on light."))
        .addEnumConstant("DARK", enumConstantWithJavadoc("Light on dark."))
        .build();
  }

  private static TypeSpec enumConstantWithJavadoc(String doc) {
    return TypeSpec.anonymousClassBuilder("").addJavadoc("$L\n", doc).build();
  }
}
