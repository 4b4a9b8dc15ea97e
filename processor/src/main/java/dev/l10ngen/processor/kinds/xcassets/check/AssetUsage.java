package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.core.usage.code.CodeLocation;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import java.util.regex.Pattern;

/** A place that loads an asset by name. Symbols count as images. */
record AssetUsage(AssetType type, String name, CodeLocation place) {
  private static final Pattern APPKIT_IMAGE = Pattern.compile("NS\\p{Lu}\\w+");

  /** AppKit has pictures of its own, such as NSApplicationIcon. */
  boolean isPossiblySystemImage() {
    return type == AssetType.IMAGE && APPKIT_IMAGE.matcher(name).matches();
  }
}
