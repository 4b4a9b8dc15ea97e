package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.kinds.InputFiles;
import dev.l10ngen.processor.kinds.TypeNesting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds and reads asset catalogs, and assigns accessor names to their assets. */
public final class AssetCatalogs {
  private AssetCatalogs() {}

  /**
   * Reads the catalogs, sorted by name. Each input is a catalog, a folder that contains catalogs,
   * or otherwise a plain image folder.
   */
  public static Outcome<List<AssetCatalog>> read(InputFiles inputs) {
    List<Finding> findings = new ArrayList<>();
    Map<Path, AssetCatalog> catalogs = new LinkedHashMap<>();
    for (Path root : inputs.roots()) {
      try {
        readRoot(root, inputs, findings).forEach(it -> catalogs.putIfAbsent(it.path(), it));
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    List<AssetCatalog> sorted =
        catalogs.values().stream().sorted(Comparator.comparing(AssetCatalog::name)).toList();
    return new Outcome<>(sorted, findings.stream().distinct().toList());
  }

  private static List<AssetCatalog> readRoot(Path root, InputFiles inputs, List<Finding> findings)
      throws InvalidInputException {
    if (!Files.isDirectory(root)) {
      throw new InvalidInputException(AssetCatalogProblems.NOT_A_FOLDER.at(Position.of(root)));
    }
    List<Path> folders = inputs.findFiles(root, List.of("xcassets"));
    List<AssetCatalog> catalogs = new ArrayList<>();
    for (Path folder : folders) {
      if (folder.equals(root) || inputs.filter().test(folder)) {
        catalogs.add(XcassetsReader.read(folder, inputs).collectFindingsInto(findings));
      }
    }
    if (folders.isEmpty()) {
      catalogs.add(ImageFolderReader.read(root, inputs));
      catalogs.removeIf(imageFolder -> imageFolder.items().isEmpty());
    }
    if (catalogs.isEmpty()) {
      throw new InvalidInputException(
          InputFiles.emptyFolder(root, "asset catalog and no image")
              .withSeverity(inputs.emptyFolderSeverity()));
    }
    return catalogs;
  }

  public static List<NameCandidate<AssetCatalog.Asset>> accessorCandidates(
      List<AssetCatalog> catalogs, TypeNesting nesting) {
    List<NameCandidate<AssetCatalog.Asset>> candidates = new ArrayList<>();
    for (AssetCatalog catalog : catalogs) {
      collectCandidates(
          catalog.items(), nesting.groupsOf(catalog.name(), catalogs.size()), nesting, candidates);
    }
    return candidates;
  }

  private static void collectCandidates(
      List<AssetCatalog.Item> items,
      List<String> groups,
      TypeNesting nesting,
      List<NameCandidate<AssetCatalog.Asset>> candidates) {
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder folder) {
        List<String> nestedGroups = new ArrayList<>(groups);
        if (folder.isNamespace() || nesting.byFolder()) {
          nestedGroups.add(folder.name());
        }
        collectCandidates(folder.items(), nestedGroups, nesting, candidates);
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        candidates.add(
            ConstantNamer.candidate(
                groups, asset.name(), asset.type().id(), asset.position(), asset));
      }
    }
  }

  /** Returns the tree of accessors, with names that are valid in {@code language}. */
  public static NamedGroup<AssetCatalog.Asset> assignAccessorNames(
      List<AssetCatalog> catalogs, TypeNesting nesting, TargetLanguage language) {
    Set<String> reserved =
        language == TargetLanguage.JAVA ? AssetTypesGenerator.RESERVED_NAMES : Set.of();
    return ConstantNamer.assignNames(
        nesting.root(), accessorCandidates(catalogs, nesting), language, reserved);
  }
}
