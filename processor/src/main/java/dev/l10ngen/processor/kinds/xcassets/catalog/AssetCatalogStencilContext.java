package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.emit.template.ContextMap;
import dev.l10ngen.processor.emit.template.SwiftStringOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds the SwiftGen-compatible context that Stencil templates receive for asset catalogs. */
public final class AssetCatalogStencilContext {
  private AssetCatalogStencilContext() {}

  public static Map<String, Object> of(List<AssetCatalog> catalogs) {
    List<AssetCatalog.Asset> includedAssets = new ArrayList<>();
    List<Map<String, Object>> catalogFields = new ArrayList<>();
    for (AssetCatalog catalog : catalogs) {
      catalogFields.add(
          new TreeMap<>(
              Map.of(
                  "name", catalog.name(), "assets", itemFields(catalog.items(), includedAssets))));
    }
    Map<String, Integer> counts = new TreeMap<>();
    includedAssets.forEach(asset -> counts.merge(asset.type().id(), 1, Integer::sum));
    List<String> images =
        includedAssets.stream()
            .filter(asset -> asset.type() == AssetType.IMAGE)
            .map(AssetCatalog.Asset::lookupName)
            .sorted(SwiftStringOrder::compare)
            .toList();
    Map<String, Object> legacyFields = Map.of("enumName", "Asset", "images", images);
    return new ContextMap(
        new TreeMap<>(Map.of("catalogs", catalogFields, "resourceCount", counts)),
        legacyFields::get);
  }

  /**
   * Returns the fields of the items, and adds their assets to {@code includedAssets}. Like
   * SwiftGen, it sorts by folder name including the extension, and skips a group whose name has an
   * extension.
   */
  private static List<Map<String, Object>> itemFields(
      List<AssetCatalog.Item> items, List<AssetCatalog.Asset> includedAssets) {
    Map<String, Map<String, Object>> byFolderName = SwiftStringOrder.newSortedMap();
    for (AssetCatalog.Item item : items) {
      if (item instanceof AssetCatalog.Folder folder && !hasExtension(folder.name())) {
        byFolderName.put(
            folder.name(),
            AssetCatalogContext.groupFields(folder, itemFields(folder.items(), includedAssets)));
      } else if (item instanceof AssetCatalog.Asset asset && asset.type() != AssetType.OTHER) {
        includedAssets.add(asset);
        byFolderName.put(
            asset.name() + "." + asset.type().id() + "set", AssetCatalogContext.assetFields(asset));
      }
    }
    return List.copyOf(byFolderName.values());
  }

  /** Returns whether the name has an extension. In Foundation, an extension contains no space. */
  private static boolean hasExtension(String name) {
    return name.matches("(?s).+\\.[^. ]+");
  }
}
