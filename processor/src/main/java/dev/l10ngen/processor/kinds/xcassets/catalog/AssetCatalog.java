package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.processor.kinds.colors.Rgba;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An asset catalog or a folder of pictures. Items are sorted by name. */
public record AssetCatalog(String name, Path path, List<Item> items) {
  /** What a catalog or one of its folders holds. */
  public sealed interface Item permits Folder, Asset {
    String name();
  }

  /** A group. The name of a namespace is part of the names of its assets. */
  public record Folder(String name, boolean isNamespace, List<Item> items) implements Item {}

  /**
   * One set.
   *
   * @param lookupName the name by which an app asks for it
   * @param variants those that exist, at most one for each scale and appearance
   * @param colors empty unless it is a colour set that has numbers for both appearances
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
   * One file of a set.
   *
   * @param scale 0 if it serves every scale
   */
  public record Variant(Path file, int scale, boolean isDark) {
    /** Light first, then by scale, with the one for every scale last. */
    static final Comparator<Variant> ORDER =
        Comparator.comparing(Variant::isDark)
            .thenComparing(variant -> variant.scale() == 0)
            .thenComparing(Variant::scale);
  }

  /** The values of a colour set. */
  public record AppearanceColors(Rgba light, Rgba dark) {}

  /** Every asset, whatever folder it is in. */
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
