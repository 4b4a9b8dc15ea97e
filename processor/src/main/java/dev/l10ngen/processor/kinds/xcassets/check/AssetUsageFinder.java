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
 * Finds where code and interface files load assets by name. System symbols have calls of their own.
 */
final class AssetUsageFinder {
  private static final Pattern LOADER_CLASS = Pattern.compile("(UI|NS)(Image|Color)");

  private AssetUsageFinder() {}

  static List<AssetUsage> findUsages(List<ResourceLookup> lookups) {
    List<AssetUsage> uses = new ArrayList<>();
    Set<List<?>> notInCatalogs = new HashSet<>();
    for (ResourceLookup lookup : lookups) {
      if (lookup.form() == ResourceLookup.Form.CALL) {
        findInCall(lookup).ifPresent(uses::add);
      } else if (lookup.form() == ResourceLookup.Form.XML_ELEMENT) {
        collectFromElement(lookup, uses, notInCatalogs);
      }
    }
    uses.removeIf(
        use ->
            use.type() == AssetType.IMAGE
                && notInCatalogs.contains(List.of(use.place().file(), use.name())));
    return uses;
  }

  private static Optional<AssetUsage> findInCall(ResourceLookup call) {
    ResourceLookup.Argument name = call.firstArgument();
    Path file = name.location().file();
    boolean apples =
        CodeLanguage.of(file)
            .filter(it -> it == CodeLanguage.SWIFT || it == CodeLanguage.OBJECTIVE_C)
            .isPresent();
    // Many apps add an initializer that takes "#rrggbb".
    Optional<String> text = name.constantValue().filter(it -> !it.isEmpty() && !it.startsWith("#"));
    return apples
            && text.isPresent()
            && AppBundles.isAppBundle(call.findArgument("in", "bundle", "inBundle"))
        ? typeLoadedBy(call).map(type -> new AssetUsage(type, text.get(), name.location()))
        : Optional.empty();
  }

  private static Optional<AssetType> typeLoadedBy(ResourceLookup call) {
    String label = call.firstArgument().label();
    boolean onType = call.name().equals("init") || call.name().endsWith("Named");
    String type = onType ? call.receiver() : call.name();
    if (type.equals("NSDataAsset") && label.equals("name")) {
      return Optional.of(AssetType.DATA);
    }
    boolean swiftUi =
        (type.equals("Image") || type.equals("Color"))
            && label.matches("|decorative")
            && (onType || call.receiver().matches("|SwiftUI"));
    boolean kit =
        LOADER_CLASS.matcher(type).matches()
            && (label.matches("named|imageLiteralResourceName")
                || call.name().matches("(image|color)Named"));

    return swiftUi || kit || type.equals("imageLiteral")
        ? Optional.of(type.endsWith("Color") ? AssetType.COLOR : AssetType.IMAGE)
        : Optional.empty();
  }

  private static void collectFromElement(
      ResourceLookup element, List<AssetUsage> uses, Set<List<?>> notInCatalogs) {
    boolean system = element.findArgument("catalog").isPresent();
    boolean holdsImage =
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
        uses.addAll(
            system
                ? List.of()
                : List.of(new AssetUsage(AssetType.COLOR, value, attribute.location())));
      } else if (key.equals("name") && (system || element.name().equals("embeddedImage"))) {
        // The list of resources says which are symbols, and holds the bytes of embedded pictures.
        notInCatalogs.add(List.of(attribute.location().file(), value));
      } else if (key.equals("value") ? holdsImage : isImageAttribute(key, value, system)) {
        uses.add(new AssetUsage(AssetType.IMAGE, value, attribute.location()));
      }
    }
  }

  private static boolean isImageAttribute(String key, String value, boolean system) {
    return (key.equals("image") ? !system : key.endsWith("Image"))
        && !List.of("YES", "NO").contains(value);
  }
}
