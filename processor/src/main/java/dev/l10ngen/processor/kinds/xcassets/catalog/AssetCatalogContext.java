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

/** What templates see of catalogs. */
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
    Set<String> types = new HashSet<>();
    root.subgroups()
        .forEach(it -> it.selfAndDescendants().forEach(inner -> types.add(inner.name())));
    List<String> hidden = findShadowedTypes(types, counts.keySet(), parameters);
    return new ContextMap(
        context,
        name ->
            switch (name) {
              case "imageCases" -> imageCases(catalogs);
              case "hiddenTypes" -> hidden;
              case "hidesOwner" -> types.contains(root.name());
              default -> null;
            });
  }

  /** The sorts of asset whose Swift type has the name of a catalog or folder. */
  private static List<String> findShadowedTypes(
      Set<String> levels, Set<String> sorts, Map<String, Object> parameters) {
    List<String> hidden = new ArrayList<>();
    for (String sort : sorts) {
      boolean group = sort.equals("arresourcegroup");
      Object name =
          parameters.getOrDefault(
              (group ? "arResourceGroup" : sort) + "TypeName",
              (group ? "ARResourceGroup" : IdentifierCase.upperFirst(sort)) + "Asset");
      if (levels.contains(name.toString())) {
        hidden.add(sort);
      }
    }
    return hidden;
  }

  /** The images of all catalogs side by side, as the cases of one enum. */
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
    Set<String> taken = Set.of("allCases", "allValues", "image", "rawValue", "hashValue");
    return ConstantNamer.toTemplateContext(
        ConstantNamer.assignNames("", cases, TargetLanguage.SWIFT, taken),
        AssetCatalogContext::assetFields);
  }

  private static Map<String, Object> catalogFields(AssetCatalog catalog) {
    return new TreeMap<>(Map.of("name", catalog.name(), "assets", itemFields(catalog.items())));
  }

  private static List<Map<String, Object>> itemFields(List<AssetCatalog.Item> items) {
    List<Map<String, Object>> shown = new ArrayList<>();
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder folder) {
        shown.add(groupFields(folder, itemFields(folder.items())));
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        shown.add(assetFields(asset));
      }
    }
    return shown;
  }

  static Map<String, Object> groupFields(
      AssetCatalog.Folder folder, List<Map<String, Object>> items) {
    Map<String, Object> group = new TreeMap<>();
    group.put("name", folder.name());
    group.put("type", "group");
    // SwiftGen has a text here, which its users' templates compare with "true".
    group.put("isNamespaced", String.valueOf(folder.isNamespace()));
    group.put("items", items);
    return group;
  }

  static Map<String, Object> assetFields(AssetCatalog.Asset asset) {
    return new TreeMap<>(
        Map.of("name", asset.name(), "type", asset.type().id(), "value", asset.lookupName()));
  }

  /**
   * For each catalog's type and each kind of asset in it, the paths of the accessors from there.
   */
  private static List<Map<String, Object>> accessorCollections(
      NamedGroup<AssetCatalog.Asset> root, boolean single) {
    List<Map<String, Object>> collections = new ArrayList<>();
    for (NamedGroup<AssetCatalog.Asset> catalog : single ? List.of(root) : root.subgroups()) {
      String owner = single ? root.name() : root.name() + "." + catalog.name();
      Map<AssetType, List<String>> paths = new EnumMap<>(AssetType.class);
      ConstantNamer.valuesByPath(catalog)
          .forEach(
              (path, asset) ->
                  paths.computeIfAbsent(asset.type(), unused -> new ArrayList<>()).add(path));
      paths.forEach(
          (type, all) ->
              collections.add(
                  new TreeMap<>(Map.of("owner", owner, "type", type.id(), "paths", all))));
    }
    return collections;
  }
}
