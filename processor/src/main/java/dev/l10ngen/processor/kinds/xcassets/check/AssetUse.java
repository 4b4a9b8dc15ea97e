package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import dev.l10ngen.processor.usage.Place;
import java.util.regex.Pattern;

/** A place that loads an asset by name. Symbols count as images. */
record AssetUse(AssetType type, String name, Place place) {
  private static final Pattern APPKIT_IMAGE = Pattern.compile("NS\\p{Lu}\\w+");

  /** AppKit has pictures of its own, such as NSApplicationIcon. */
  boolean mayBeTheSystems() {
    return type == AssetType.IMAGE && APPKIT_IMAGE.matcher(name).matches();
  }
}
