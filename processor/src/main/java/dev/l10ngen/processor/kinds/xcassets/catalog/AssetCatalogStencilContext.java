package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What Stencil templates see of catalogs. */
public final class AssetCatalogStencilContext {
  private AssetCatalogStencilContext() {}

  public static Map<String, Object> of(List<AssetCatalog> catalogs) {
    List<AssetCatalog.Asset> seen = new ArrayList<>();
    List<Map<String, Object>> described = new ArrayList<>();
    for (AssetCatalog catalog : catalogs) {
      described.add(
          new TreeMap<>(
              Map.of("name", catalog.name(), "assets", itemFields(catalog.items(), seen))));
    }
    Map<String, Integer> counts = new TreeMap<>();
    seen.forEach(asset -> counts.merge(asset.type().id(), 1, Integer::sum));
    List<String> images =
        seen.stream()
            .filter(asset -> asset.type() == AssetType.IMAGE)
            .map(AssetCatalog.Asset::lookupName)
            .sorted(SwiftStringOrder::compare)
            .toList();
    Map<String, Object> older = Map.of("enumName", "Asset", "images", images);
    return new ContextMap(
        new TreeMap<>(Map.of("catalogs", described, "resourceCount", counts)), older::get);
  }

  /**
   * SwiftGen sorts by folder name, extension included, and skips a group with a dot in its name.
   */
  private static List<Map<String, Object>> itemFields(
      List<AssetCatalog.Item> items, List<AssetCatalog.Asset> seen) {
    Map<String, Map<String, Object>> byFolderName = SwiftStringOrder.newSortedMap();
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder folder && !hasExtension(folder.name())) {
        byFolderName.put(
            folder.name(),
            AssetCatalogContext.groupFields(folder, itemFields(folder.items(), seen)));
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        seen.add(asset);
        byFolderName.put(
            asset.name() + "." + asset.type().id() + "set", AssetCatalogContext.assetFields(asset));
      }
    }
    return List.copyOf(byFolderName.values());
  }

  /** Foundation takes nothing with a space in it for an extension. */
  private static boolean hasExtension(String name) {
    return name.matches("(?s).+\\.[^. ]+");
  }
}
