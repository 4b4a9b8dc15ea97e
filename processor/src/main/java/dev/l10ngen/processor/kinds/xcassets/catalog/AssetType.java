package dev.l10ngen.processor.kinds.xcassets.catalog;

import java.util.Optional;
import java.util.Set;

/** The kinds of set in a catalog. */
public enum AssetType {
  IMAGE("image", "images"),
  COLOR("color", "colors"),
  DATA("data", "data"),
  SYMBOL("symbol", "symbols"),
  AR_GROUP("arresourcegroup", "resources"),
  /** What the system finds by itself, such as an app icon. It has no accessor. */
  OTHER("other", "images");

  private static final Set<String> OTHER_EXTENSIONS =
      Set.of(
          ("appiconset arobject arreferenceimage brandassets complicationset cubetextureset"
                  + " gcdashboardimage gcleaderboard gcleaderboardset iconbadgeset iconset"
                  + " imagestack imagestacklayer launchimage mipmapset solidimagestack"
                  + " solidimagestacklayer spriteatlas sticker stickerpack stickersequence"
                  + " stickersiconset textureset")
              .split(" "));

  private final String id;
  private final String entriesKey;

  AssetType(String id, String entries) {
    this.id = id;
    this.entriesKey = entries;
  }

  /** Empty for a folder that is a group. */
  static Optional<AssetType> ofExtension(String extension) {
    return Optional.ofNullable(
        switch (extension) {
          case "imageset" -> IMAGE;
          case "colorset" -> COLOR;
          case "dataset" -> DATA;
          case "symbolset" -> SYMBOL;
          case "arresourcegroup" -> AR_GROUP;
          default -> OTHER_EXTENSIONS.contains(extension) ? OTHER : null;
        });
  }

  /** Its name in a template's context. */
  public String id() {
    return id;
  }

  /** The list of its variants in {@code Contents.json}. */
  String entriesKey() {
    return entriesKey;
  }
}
