package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.core.usage.code.CodeLocation;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import java.util.regex.Pattern;

/** A place in the app's sources that loads an asset by name. Symbols count as images. */
record AssetUsage(AssetType type, String name, CodeLocation location) {
  private static final Pattern APPKIT_IMAGE = Pattern.compile("NS\\p{Lu}\\w+");

  /**
   * Returns whether the name could be one of AppKit's built-in images, such as NSApplicationIcon.
   */
  boolean isPossiblySystemImage() {
    return type == AssetType.IMAGE && APPKIT_IMAGE.matcher(name).matches();
  }
}
