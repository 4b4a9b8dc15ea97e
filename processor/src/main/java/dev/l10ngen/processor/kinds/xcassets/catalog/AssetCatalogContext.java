package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.naming.ConstantNamer;
import dev.l10ngen.core.naming.IdentifierCase;
import dev.l10ngen.core.naming.NameCandidate;
import dev.l10ngen.core.naming.NamedGroup;
import dev.l10ngen.core.naming.TargetLanguage;
import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.kinds.TypeNesting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Builds the context that Handlebars templates receive for asset catalogs. */
public final class AssetCatalogContext {
  private AssetCatalogContext() {}

  public static Map<String, Object> of(
      List<AssetCatalog> catalogs, TypeNesting nesting, Map<String, Object> parameters) {
    Map<String, Object> counts = new TreeMap<>();
    catalogs.stream()
        .flatMap(AssetCatalog::assets)
        .filter(asset -> asset.type() != AssetType.OTHER)
        .collect(Collectors.groupingBy(asset -> asset.type().id()))
        .forEach((type, assets) -> counts.put(type, assets.size()));
    NamedGroup<AssetCatalog.Asset> root =
        AssetCatalogs.assignAccessorNames(catalogs, nesting, TargetLanguage.SWIFT);
    Map<String, Object> context = new TreeMap<>();
    context.put("catalogs", catalogs.stream().map(AssetCatalogContext::catalogFields).toList());
    context.put("resourceCount", counts);
    context.put(
        "accessors", ConstantNamer.toTemplateContext(root, AssetCatalogContext::assetFields));
    context.put(
        "collections", accessorCollections(root, nesting.groupsOf("", catalogs.size()).isEmpty()));
    Set<String> nestedTypeNames = new HashSet<>();
    root.subgroups()
        .forEach(it -> it.selfAndDescendants().forEach(inner -> nestedTypeNames.add(inner.name())));
    List<String> shadowedTypes = findShadowedTypes(nestedTypeNames, counts.keySet(), parameters);
    return new ContextMap(
        context,
        name ->
            switch (name) {
              case "imageCases" -> imageCases(catalogs);
              case "hiddenTypes" -> shadowedTypes;
              case "hidesOwner" -> nestedTypeNames.contains(root.name());
              default -> null;
            });
  }

  /**
   * Returns the ids of the asset types, such as "image", whose Swift type is shadowed by the nested
   * type of a catalog or folder with the same name.
   */
  private static List<String> findShadowedTypes(
      Set<String> nestedTypeNames, Set<String> assetTypes, Map<String, Object> parameters) {
    List<String> shadowedTypes = new ArrayList<>();
    for (String assetType : assetTypes) {
      boolean isArGroup = assetType.equals("arresourcegroup");
      Object typeName =
          parameters.getOrDefault(
              (isArGroup ? "arResourceGroup" : assetType) + "TypeName",
              (isArGroup ? "ARResourceGroup" : IdentifierCase.upperFirst(assetType)) + "Asset");
      if (nestedTypeNames.contains(typeName.toString())) {
        shadowedTypes.add(assetType);
      }
    }
    return shadowedTypes;
  }

  /** Returns the images of all catalogs as the cases of one flat enum. */
  private static Object imageCases(List<AssetCatalog> catalogs) {
    List<NameCandidate<AssetCatalog.Asset>> cases =
        catalogs.stream()
            .flatMap(AssetCatalog::assets)
            .filter(asset -> asset.type() == AssetType.IMAGE)
            .map(
                asset ->
                    ConstantNamer.candidate(
                        List.of(), asset.lookupName(), "", asset.position(), asset))
            .toList();
    Set<String> reservedNames = Set.of("allCases", "allValues", "image", "rawValue", "hashValue");
    return ConstantNamer.toTemplateContext(
        ConstantNamer.assignNames("", cases, TargetLanguage.SWIFT, reservedNames),
        AssetCatalogContext::assetFields);
  }

  private static Map<String, Object> catalogFields(AssetCatalog catalog) {
    return new TreeMap<>(Map.of("name", catalog.name(), "assets", itemFields(catalog.items())));
  }

  private static List<Map<String, Object>> itemFields(List<AssetCatalog.Item> items) {
    List<Map<String, Object>> fields = new ArrayList<>();
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder folder) {
        fields.add(groupFields(folder, itemFields(folder.items())));
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        fields.add(assetFields(asset));
      }
    }
    return fields;
  }

  static Map<String, Object> groupFields(
      AssetCatalog.Folder folder, List<Map<String, Object>> items) {
    Map<String, Object> group = new TreeMap<>();
    group.put("name", folder.name());
    group.put("type", "group");
    // The value is a string as in SwiftGen, because users' templates compare it with "true".
    group.put("isNamespaced", String.valueOf(folder.isNamespace()));
    group.put("items", items);
    return group;
  }

  static Map<String, Object> assetFields(AssetCatalog.Asset asset) {
    return new TreeMap<>(
        Map.of("name", asset.name(), "type", asset.type().id(), "value", asset.lookupName()));
  }

  /**
   * Returns one entry for each catalog and asset type, which lists the paths of the accessors
   * relative to the catalog's generated type.
   */
  private static List<Map<String, Object>> accessorCollections(
      NamedGroup<AssetCatalog.Asset> root, boolean isRootTheCatalog) {
    List<Map<String, Object>> collections = new ArrayList<>();
    for (NamedGroup<AssetCatalog.Asset> catalog :
        isRootTheCatalog ? List.of(root) : root.subgroups()) {
      String owner = isRootTheCatalog ? root.name() : root.name() + "." + catalog.name();
      Map<AssetType, List<String>> paths = new EnumMap<>(AssetType.class);
      ConstantNamer.valuesByPath(catalog)
          .forEach(
              (path, asset) ->
                  paths.computeIfAbsent(asset.type(), unused -> new ArrayList<>()).add(path));
      paths.forEach(
          (type, accessorPaths) ->
              collections.add(
                  new TreeMap<>(
                      Map.of("owner", owner, "type", type.id(), "paths", accessorPaths))));
    }
    return collections;
  }
}
