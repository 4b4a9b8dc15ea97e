package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.kinds.colors.Rgba;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The content of an Xcode asset catalog or a plain image folder, with items sorted by name. */
public record AssetCatalog(String name, Path path, List<Item> items) {
  /** A folder or an asset in a catalog. */
  public sealed interface Item permits Folder, Asset {
    String name();
  }

  /** A folder of assets. If it is a namespace, its name is part of the names of its assets. */
  public record Folder(String name, boolean isNamespace, List<Item> items) implements Item {}

  /**
   * One asset, such as an image set or a colour set.
   *
   * @param lookupName the name by which an app loads it, such as "Icons/close"
   * @param variants its existing files, at most one for each scale and appearance
   * @param colors empty unless it is a colour set with numeric values for both appearances
   */
  public record Asset(
      AssetType type,
      String name,
      String lookupName,
      Position position,
      List<Variant> variants,
      Optional<AppearanceColors> colors)
      implements Item {}

  /**
   * One file of an asset.
   *
   * @param scale the screen scale, such as 2 for "2x", or 0 if the file is for every scale
   */
  public record Variant(Path file, int scale, boolean isDark) {
    /** Sorts light before dark, then by scale, with the variant for every scale last. */
    static final Comparator<Variant> ORDER =
        Comparator.comparing(Variant::isDark)
            .thenComparing(variant -> variant.scale() == 0)
            .thenComparing(Variant::scale);
  }

  /** The light and dark colours of a colour set. */
  public record AppearanceColors(Rgba light, Rgba dark) {}

  /** Returns all assets, including those in folders. */
  public Stream<Asset> assets() {
    return flattenAssets(items);
  }

  static Stream<Asset> flattenAssets(List<Item> items) {
    return items.stream()
        .flatMap(
            item ->
                item instanceof Folder folder
                    ? flattenAssets(folder.items())
                    : Stream.of((Asset) item));
  }
}
