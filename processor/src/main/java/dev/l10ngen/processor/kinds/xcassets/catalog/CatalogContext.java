package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.kinds.Nesting;
import dev.l10ngen.processor.naming.Candidate;
import dev.l10ngen.processor.naming.ConstantNames;
import dev.l10ngen.processor.naming.Group;
import dev.l10ngen.processor.naming.Language;
import dev.l10ngen.processor.naming.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What templates see of catalogs. */
public final class CatalogContext {
  private CatalogContext() {}

  public static Map<String, Object> of(
      List<Catalog> catalogs, Nesting nesting, Map<String, Object> parameters) {
    Map<String, Object> counts = new TreeMap<>();
    catalogs.stream()
        .flatMap(Catalog::assets)
        .filter(asset -> asset.type() != AssetType.OTHER)
        .collect(Collectors.groupingBy(asset -> asset.type().id()))
        .forEach((type, assets) -> counts.put(type, assets.size()));
    Group<Catalog.Asset> root = Catalogs.named(catalogs, nesting, Language.SWIFT);
    Map<String, Object> context = new TreeMap<>();
    context.put("catalogs", catalogs.stream().map(CatalogContext::catalog).toList());
    context.put("resourceCount", counts);
    context.put("accessors", ConstantNames.context(root, CatalogContext::asset));
    context.put("collections", collections(root, nesting.groupsOf("", catalogs.size()).isEmpty()));
    Set<String> types = new HashSet<>();
    root.groups().forEach(it -> it.descend().forEach(inner -> types.add(inner.name())));
    List<String> hidden = hiddenTypes(types, counts.keySet(), parameters);
    return new Fields(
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
  private static List<String> hiddenTypes(
      Set<String> levels, Set<String> sorts, Map<String, Object> parameters) {
    List<String> hidden = new ArrayList<>();
    for (String sort : sorts) {
      boolean group = sort.equals("arresourcegroup");
      Object name =
          parameters.getOrDefault(
              (group ? "arResourceGroup" : sort) + "TypeName",
              (group ? "ARResourceGroup" : Words.upperFirst(sort)) + "Asset");
      if (levels.contains(name.toString())) {
        hidden.add(sort);
      }
    }
    return hidden;
  }

  /** The images of all catalogs side by side, as the cases of one enum. */
  private static Object imageCases(List<Catalog> catalogs) {
    List<Candidate<Catalog.Asset>> cases =
        catalogs.stream()
            .flatMap(Catalog::assets)
            .filter(asset -> asset.type() == AssetType.IMAGE)
            .map(
                asset ->
                    ConstantNames.candidate(List.of(), asset.value(), "", asset.position(), asset))
            .toList();
    Set<String> taken = Set.of("allCases", "allValues", "image", "rawValue", "hashValue");
    return ConstantNames.context(
        ConstantNames.of("", cases, Language.SWIFT, taken), CatalogContext::asset);
  }

  private static Map<String, Object> catalog(Catalog catalog) {
    return new TreeMap<>(Map.of("name", catalog.name(), "assets", items(catalog.items())));
  }

  private static List<Map<String, Object>> items(List<Catalog.Item> items) {
    List<Map<String, Object>> shown = new ArrayList<>();
    for (Catalog.Item item : items) {
      if (item instanceof Catalog.Folder folder) {
        shown.add(group(folder, items(folder.items())));
      } else if (item instanceof Catalog.Asset asset && asset.type() != AssetType.OTHER) {
        shown.add(asset(asset));
      }
    }
    return shown;
  }

  static Map<String, Object> group(Catalog.Folder folder, List<Map<String, Object>> items) {
    Map<String, Object> group = new TreeMap<>();
    group.put("name", folder.name());
    group.put("type", "group");
    // SwiftGen has a text here, which its users' templates compare with "true".
    group.put("isNamespaced", String.valueOf(folder.isNamespace()));
    group.put("items", items);
    return group;
  }

  static Map<String, Object> asset(Catalog.Asset asset) {
    return new TreeMap<>(
        Map.of("name", asset.name(), "type", asset.type().id(), "value", asset.value()));
  }

  /**
   * For each catalog's type and each kind of asset in it, the paths of the accessors from there.
   */
  private static List<Map<String, Object>> collections(Group<Catalog.Asset> root, boolean single) {
    List<Map<String, Object>> collections = new ArrayList<>();
    for (Group<Catalog.Asset> catalog : single ? List.of(root) : root.groups()) {
      String owner = single ? root.name() : root.name() + "." + catalog.name();
      Map<AssetType, List<String>> paths = new EnumMap<>(AssetType.class);
      ConstantNames.paths(catalog)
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
