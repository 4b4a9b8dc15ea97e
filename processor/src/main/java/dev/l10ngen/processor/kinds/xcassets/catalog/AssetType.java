package dev.l10ngen.processor.kinds.xcassets.catalog;

import java.util.Optional;
import java.util.Set;

/** The types of asset in an asset catalog, such as image sets and colour sets. */
public enum AssetType {
  IMAGE("image", "images"),
  COLOR("color", "colors"),
  DATA("data", "data"),
  SYMBOL("symbol", "symbols"),
  AR_GROUP("arresourcegroup", "resources"),
  /** An asset that the system loads by itself, such as an app icon. It gets no accessor. */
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

  AssetType(String id, String entriesKey) {
    this.id = id;
    this.entriesKey = entriesKey;
  }

  /** Returns the type of a folder with this extension, or empty if the folder is a group. */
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

  /** Returns the name of this type in a template context. */
  public String id() {
    return id;
  }

  /** Returns the key under which {@code Contents.json} lists the variants. */
  String entriesKey() {
    return entriesKey;
  }
}
