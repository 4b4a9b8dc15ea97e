package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.emit.template.Fields;
import dev.l10ngen.processor.emit.template.SwiftOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What Stencil templates see of catalogs. */
public final class CatalogStencilContext {
  private CatalogStencilContext() {}

  public static Map<String, Object> of(List<Catalog> catalogs) {
    List<Catalog.Asset> seen = new ArrayList<>();
    List<Map<String, Object>> described = new ArrayList<>();
    for (Catalog catalog : catalogs) {
      described.add(
          new TreeMap<>(Map.of("name", catalog.name(), "assets", items(catalog.items(), seen))));
    }
    Map<String, Integer> counts = new TreeMap<>();
    seen.forEach(asset -> counts.merge(asset.type().id(), 1, Integer::sum));
    List<String> images =
        seen.stream()
            .filter(asset -> asset.type() == AssetType.IMAGE)
            .map(Catalog.Asset::value)
            .sorted(SwiftOrder::compare)
            .toList();
    Map<String, Object> older = Map.of("enumName", "Asset", "images", images);
    return new Fields(
        new TreeMap<>(Map.of("catalogs", described, "resourceCount", counts)), older::get);
  }

  /**
   * SwiftGen sorts by folder name, extension included, and skips a group with a dot in its name.
   */
  private static List<Map<String, Object>> items(
      List<Catalog.Item> items, List<Catalog.Asset> seen) {
    Map<String, Map<String, Object>> byFolderName = SwiftOrder.map();
    for (Catalog.Item item : items) {
      if (item instanceof Catalog.Folder folder && !hasExtension(folder.name())) {
        byFolderName.put(folder.name(), CatalogContext.group(folder, items(folder.items(), seen)));
      } else if (item instanceof Catalog.Asset asset && asset.type() != AssetType.OTHER) {
        seen.add(asset);
        byFolderName.put(
            asset.name() + "." + asset.type().id() + "set", CatalogContext.asset(asset));
      }
    }
    return List.copyOf(byFolderName.values());
  }

  /** Foundation takes nothing with a space in it for an extension. */
  private static boolean hasExtension(String name) {
    return name.matches("(?s).+\\.[^. ]+");
  }
}
