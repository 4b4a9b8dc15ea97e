package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds and reads catalogs, and says which of their assets get which accessor. */
public final class Catalogs {
  private Catalogs() {}

  /** Each root is a catalog, or holds catalogs, or else is a folder of pictures. */
  public static Outcome<List<Catalog>> read(InputFiles inputs) {
    List<Finding> findings = new ArrayList<>();
    Map<Path, Catalog> catalogs = new LinkedHashMap<>();
    for (Path root : inputs.roots()) {
      try {
        read(root, inputs, findings).forEach(it -> catalogs.putIfAbsent(it.path(), it));
      } catch (Refusal refusal) {
        findings.add(refusal.finding());
      }
    }
    List<Catalog> sorted =
        catalogs.values().stream().sorted(Comparator.comparing(Catalog::name)).toList();
    return new Outcome<>(sorted, findings.stream().distinct().toList());
  }

  private static List<Catalog> read(Path root, InputFiles inputs, List<Finding> findings)
      throws Refusal {
    if (!Files.isDirectory(root)) {
      throw new Refusal(CatalogProblems.NOT_A_FOLDER.at(Position.of(root)));
    }
    List<Path> folders = inputs.below(root, List.of("xcassets"));
    List<Catalog> catalogs = new ArrayList<>();
    for (Path folder : folders) {
      if (folder.equals(root) || inputs.filter().test(folder)) {
        catalogs.add(XcassetsReader.read(folder, inputs).collect(findings));
      }
    }
    if (folders.isEmpty()) {
      catalogs.add(PictureFolder.read(root, inputs));
      catalogs.removeIf(pictures -> pictures.items().isEmpty());
    }
    if (catalogs.isEmpty()) {
      throw new Refusal(
          InputFiles.nothingIn(root, "asset catalog and no picture").as(inputs.whenEmpty()));
    }
    return catalogs;
  }

  public static List<Candidate<Catalog.Asset>> candidates(List<Catalog> catalogs, Nesting nesting) {
    List<Candidate<Catalog.Asset>> all = new ArrayList<>();
    for (Catalog catalog : catalogs) {
      add(catalog.items(), nesting.groupsOf(catalog.name(), catalogs.size()), nesting, all);
    }
    return all;
  }

  private static void add(
      List<Catalog.Item> items,
      List<String> groups,
      Nesting nesting,
      List<Candidate<Catalog.Asset>> all) {
    for (Catalog.Item item : items) {
      if (item instanceof Catalog.Folder folder) {
        List<String> inner = new ArrayList<>(groups);
        if (folder.isNamespace() || nesting.byFolder()) {
          inner.add(folder.name());
        }
        add(folder.items(), inner, nesting, all);
      } else if (item instanceof Catalog.Asset asset && asset.type() != AssetType.OTHER) {
        all.add(
            ConstantNames.candidate(
                groups, asset.name(), asset.type().id(), asset.position(), asset));
      }
    }
  }

  /** The accessors as a language spells them. */
  public static Group<Catalog.Asset> named(
      List<Catalog> catalogs, Nesting nesting, Language language) {
    Set<String> reserved = language == Language.JAVA ? CatalogTypes.RESERVED : Set.of();
    return ConstantNames.of(nesting.root(), candidates(catalogs, nesting), language, reserved);
  }
}
