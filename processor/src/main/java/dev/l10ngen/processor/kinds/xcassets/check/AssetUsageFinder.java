package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.core.usage.code.AppBundles;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.core.usage.code.ResourceLookup;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the places where code and Interface Builder files load assets by name, as in {@code
 * UIImage(named: "logo")}. System symbols are loaded by other calls, which are ignored.
 */
final class AssetUsageFinder {
  private static final Pattern LOADER_CLASS = Pattern.compile("(UI|NS)(Image|Color)");

  private AssetUsageFinder() {}

  static List<AssetUsage> findUsages(List<ResourceLookup> lookups) {
    List<AssetUsage> usages = new ArrayList<>();
    Set<List<?>> notInCatalogs = new HashSet<>();
    for (ResourceLookup lookup : lookups) {
      if (lookup.form() == ResourceLookup.Form.CALL) {
        findInCall(lookup).ifPresent(usages::add);
      } else if (lookup.form() == ResourceLookup.Form.XML_ELEMENT) {
        collectFromElement(lookup, usages, notInCatalogs);
      }
    }
    usages.removeIf(
        usage ->
            usage.type() == AssetType.IMAGE
                && notInCatalogs.contains(List.of(usage.location().file(), usage.name())));
    return usages;
  }

  private static Optional<AssetUsage> findInCall(ResourceLookup call) {
    ResourceLookup.Argument name = call.firstArgument();
    Path file = name.location().file();
    boolean isAppleLanguage =
        CodeLanguage.of(file)
            .filter(it -> it == CodeLanguage.SWIFT || it == CodeLanguage.OBJECTIVE_C)
            .isPresent();
    // A value such as "#rrggbb" is not an asset name: many apps add an initializer that takes one.
    Optional<String> assetName =
        name.constantValue().filter(it -> !it.isEmpty() && !it.startsWith("#"));
    return isAppleLanguage
            && assetName.isPresent()
            && AppBundles.isAppBundle(call.findArgument("in", "bundle", "inBundle"))
        ? typeLoadedBy(call).map(type -> new AssetUsage(type, assetName.get(), name.location()))
        : Optional.empty();
  }

  private static Optional<AssetType> typeLoadedBy(ResourceLookup call) {
    String label = call.firstArgument().label();
    boolean isCalledOnType = call.name().equals("init") || call.name().endsWith("Named");
    String type = isCalledOnType ? call.receiver() : call.name();
    if (type.equals("NSDataAsset") && label.equals("name")) {
      return Optional.of(AssetType.DATA);
    }
    boolean isSwiftUi =
        (type.equals("Image") || type.equals("Color"))
            && label.matches("|decorative")
            && (isCalledOnType || call.receiver().matches("|SwiftUI"));
    boolean isUiKitOrAppKit =
        LOADER_CLASS.matcher(type).matches()
            && (label.matches("named|imageLiteralResourceName")
                || call.name().matches("(image|color)Named"));

    return isSwiftUi || isUiKitOrAppKit || type.equals("imageLiteral")
        ? Optional.of(type.endsWith("Color") ? AssetType.COLOR : AssetType.IMAGE)
        : Optional.empty();
  }

  private static void collectFromElement(
      ResourceLookup element, List<AssetUsage> usages, Set<List<?>> notInCatalogs) {
    boolean isFromSystem = element.findArgument("catalog").isPresent();
    boolean hasImageValue =
        element
            .findArgument("type")
            .flatMap(ResourceLookup.Argument::constantValue)
            .equals(Optional.of("image"));
    for (ResourceLookup.Argument attribute : element.arguments()) {
      String key = attribute.label();
      String value = attribute.constantValue().orElse("");
      if (value.isEmpty()) {
        continue;
      }
      if (key.equals("name") && element.name().equals("color")) {
        usages.addAll(
            isFromSystem
                ? List.of()
                : List.of(new AssetUsage(AssetType.COLOR, value, attribute.location())));
      } else if (key.equals("name") && (isFromSystem || element.name().equals("embeddedImage"))) {
        // The file's resource list marks system symbols and contains the data of embedded images.
        // Neither comes from a catalog.
        notInCatalogs.add(List.of(attribute.location().file(), value));
      } else if (key.equals("value") ? hasImageValue : isImageAttribute(key, value, isFromSystem)) {
        usages.add(new AssetUsage(AssetType.IMAGE, value, attribute.location()));
      }
    }
  }

  private static boolean isImageAttribute(String key, String value, boolean isFromSystem) {
    return (key.equals("image") ? !isFromSystem : key.endsWith("Image"))
        && !List.of("YES", "NO").contains(value);
  }
}
