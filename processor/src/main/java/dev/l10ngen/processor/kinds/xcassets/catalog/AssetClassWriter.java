package dev.l10ngen.processor.kinds.xcassets.catalog;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.processor.emit.GeneratedOutput;
import dev.l10ngen.processor.emit.java.ConstantField;
import dev.l10ngen.processor.emit.java.ConstantsClassWriter;
import dev.l10ngen.processor.emit.java.JavadocEscaper;
import dev.l10ngen.processor.emit.java.ResourcePackager;
import dev.l10ngen.processor.emit.java.TargetClass;
import dev.l10ngen.processor.kinds.TypeNesting;
import dev.l10ngen.processor.kinds.colors.ColorValueGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Generates the Java class that has a constant for each asset in the catalogs. */
public final class AssetClassWriter {
  private final AssetTypesGenerator types;
  private final ResourcePackager packager;

  private AssetClassWriter(TargetClass target, ResourcePackager packager) {
    this.types = new AssetTypesGenerator(target);
    this.packager = packager;
  }

  public static GeneratedOutput.JavaSource write(
      List<AssetCatalog> catalogs, TargetClass target, ResourcePackager packager)
      throws InvalidInputException {
    AssetClassWriter writer = new AssetClassWriter(target, packager);
    List<NameCandidate<ConstantField>> constants = new ArrayList<>();
    for (NameCandidate<AssetCatalog.Asset> candidate :
        AssetCatalogs.accessorCandidates(catalogs, TypeNesting.of(target))) {
      ConstantField constant = writer.toConstant(candidate.value());
      constants.add(
          new NameCandidate<>(
              candidate.identity(),
              candidate.groupPath(),
              candidate.leafName(),
              "",
              candidate.position(),
              constant));
    }
    String names = catalogs.stream().map(AssetCatalog::name).collect(Collectors.joining(", "));
    return ConstantsClassWriter.write(
        target,
        "The assets of " + JavadocEscaper.escape(names) + ".",
        constants,
        writer.types.generateAll());
  }

  private ConstantField toConstant(AssetCatalog.Asset asset) throws InvalidInputException {
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$S", asset.lookupName())));
    String doc = '"' + JavadocEscaper.escape(asset.lookupName()) + '"';
    for (AssetCatalog.Variant variant : asset.variants()) {
      arguments.add(assetFileCode(variant));
    }
    if (asset.colors().isPresent()) {
      AssetCatalog.AppearanceColors colors = asset.colors().get();
      arguments.add(ColorValueGenerator.newInstanceCode(types.target(), colors.light()));
      arguments.add(ColorValueGenerator.newInstanceCode(types.target(), colors.dark()));
      doc += ": " + ColorValueGenerator.swatchHtml(colors.light());
      doc +=
          colors.dark().equals(colors.light())
              ? ""
              : ", dark " + ColorValueGenerator.swatchHtml(colors.dark());
    }
    ClassName type =
        types.className(
            switch (asset.type()) {
              case IMAGE, SYMBOL -> AssetTypesGenerator.IMAGE_ASSET;
              case DATA -> AssetTypesGenerator.DATA_ASSET;
              default ->
                  asset.colors().isPresent()
                      ? AssetTypesGenerator.COLOR_ASSET
                      : AssetTypesGenerator.NAMED_ASSET;
            });
    CodeBlock value = CodeBlock.of("new $T($L)", type, CodeBlock.join(arguments, ",$W"));
    return new ConstantField(type, value, doc + ".", arguments.size() + asset.variants().size());
  }

  private CodeBlock assetFileCode(AssetCatalog.Variant variant) throws InvalidInputException {
    return CodeBlock.of(
        "new $T($S, $L, $T.$L,$W$S)",
        types.className(AssetTypesGenerator.ASSET_FILE),
        Folders.nameOf(variant.file()),
        variant.scale(),
        types.className(AssetTypesGenerator.ASSET_APPEARANCE),
        variant.isDark() ? "DARK" : "LIGHT",
        packager.packageFile(variant.file()));
  }
}
