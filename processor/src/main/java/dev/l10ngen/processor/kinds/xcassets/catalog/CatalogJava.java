package dev.l10ngen.processor.kinds.xcassets.catalog;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.l10ngen.processor.emit.Output;
import dev.l10ngen.processor.emit.java.Constant;
import dev.l10ngen.processor.emit.java.ConstantsClass;
import dev.l10ngen.processor.emit.java.JavaTarget;
import dev.l10ngen.processor.emit.java.Javadoc;
import dev.l10ngen.processor.emit.java.PackagedFiles;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.kinds.colors.ColorJava;
import dev.l10ngen.processor.naming.Candidate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the assets of catalogs as constants. */
public final class CatalogJava {
  private final CatalogTypes types;
  private final PackagedFiles files;

  private CatalogJava(JavaTarget target, PackagedFiles files) {
    this.types = new CatalogTypes(target);
    this.files = files;
  }

  public static Output.JavaSource write(
      List<Catalog> catalogs, JavaTarget target, PackagedFiles files) throws Refusal {
    CatalogJava writer = new CatalogJava(target, files);
    List<Candidate<Constant>> constants = new ArrayList<>();
    for (Candidate<Catalog.Asset> it : Catalogs.candidates(catalogs, Nesting.of(target))) {
      Constant constant = writer.constant(it.value());
      constants.add(
          new Candidate<>(it.identity(), it.groups(), it.leaf(), "", it.position(), constant));
    }
    String names = catalogs.stream().map(Catalog::name).collect(Collectors.joining(", "));
    return ConstantsClass.write(
        target, "The assets of " + Javadoc.of(names) + ".", constants, writer.types.all());
  }

  private Constant constant(Catalog.Asset asset) throws Refusal {
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$S", asset.value())));
    String doc = '"' + Javadoc.of(asset.value()) + '"';
    for (Catalog.Variant variant : asset.files()) {
      arguments.add(file(variant));
    }
    if (asset.colors().isPresent()) {
      Catalog.Colors colors = asset.colors().get();
      arguments.add(ColorJava.value(types.target(), colors.light()));
      arguments.add(ColorJava.value(types.target(), colors.dark()));
      doc += ": " + ColorJava.swatch(colors.light());
      doc +=
          colors.dark().equals(colors.light()) ? "" : ", dark " + ColorJava.swatch(colors.dark());
    }
    ClassName type =
        types.name(
            switch (asset.type()) {
              case IMAGE, SYMBOL -> CatalogTypes.IMAGE;
              case DATA -> CatalogTypes.DATA;
              default -> asset.colors().isPresent() ? CatalogTypes.COLOR : CatalogTypes.NAMED;
            });
    CodeBlock value = CodeBlock.of("new $T($L)", type, CodeBlock.join(arguments, ",$W"));
    return new Constant(type, value, doc + ".", arguments.size() + asset.files().size());
  }

  private CodeBlock file(Catalog.Variant variant) throws Refusal {
    return CodeBlock.of(
        "new $T($S, $L, $T.$L,$W$S)",
        types.name(CatalogTypes.FILE),
        Folders.nameOf(variant.file()),
        variant.scale(),
        types.name(CatalogTypes.APPEARANCE),
        variant.isDark() ? "DARK" : "LIGHT",
        files.resourceOf(variant.file()));
  }
}
