package dev.l10ngen.processor.kinds.xcassets.check;

import dev.l10ngen.processor.kinds.xcassets.catalog.AssetType;
import dev.l10ngen.processor.usage.Bundles;
import dev.l10ngen.processor.usage.CodeLanguage;
import dev.l10ngen.processor.usage.Lookup;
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
final class AssetUses {
  private static final Pattern LOADER = Pattern.compile("(UI|NS)(Image|Color)");

  private AssetUses() {}

  static List<AssetUse> among(List<Lookup> lookups) {
    List<AssetUse> uses = new ArrayList<>();
    Set<List<?>> notInCatalogs = new HashSet<>();
    for (Lookup lookup : lookups) {
      if (lookup.form() == Lookup.Form.CALL) {
        inCall(lookup).ifPresent(uses::add);
      } else if (lookup.form() == Lookup.Form.ELEMENT) {
        inElement(lookup, uses, notInCatalogs);
      }
    }
    uses.removeIf(
        use ->
            use.type() == AssetType.IMAGE
                && notInCatalogs.contains(List.of(use.place().file(), use.name())));
    return uses;
  }

  private static Optional<AssetUse> inCall(Lookup call) {
    Lookup.Argument name = call.first();
    Path file = name.place().file();
    boolean apples =
        CodeLanguage.of(file)
            .filter(it -> it == CodeLanguage.SWIFT || it == CodeLanguage.OBJECTIVE_C)
            .isPresent();
    // Many apps add an initializer that takes "#rrggbb".
    Optional<String> text = name.constant().filter(it -> !it.isEmpty() && !it.startsWith("#"));
    return apples && text.isPresent() && Bundles.isOwn(call.labelled("in", "bundle", "inBundle"))
        ? typeLoadedBy(call).map(type -> new AssetUse(type, text.get(), name.place()))
        : Optional.empty();
  }

  private static Optional<AssetType> typeLoadedBy(Lookup call) {
    String label = call.first().label();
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
        LOADER.matcher(type).matches()
            && (label.matches("named|imageLiteralResourceName")
                || call.name().matches("(image|color)Named"));

    return swiftUi || kit || type.equals("imageLiteral")
        ? Optional.of(type.endsWith("Color") ? AssetType.COLOR : AssetType.IMAGE)
        : Optional.empty();
  }

  private static void inElement(Lookup element, List<AssetUse> uses, Set<List<?>> notInCatalogs) {
    boolean system = element.labelled("catalog").isPresent();
    boolean holdsImage =
        element.labelled("type").flatMap(Lookup.Argument::constant).equals(Optional.of("image"));
    for (Lookup.Argument attribute : element.arguments()) {
      String key = attribute.label();
      String value = attribute.constant().orElse("");
      if (value.isEmpty()) {
        continue;
      }
      if (key.equals("name") && element.name().equals("color")) {
        uses.addAll(
            system ? List.of() : List.of(new AssetUse(AssetType.COLOR, value, attribute.place())));
      } else if (key.equals("name") && (system || element.name().equals("embeddedImage"))) {
        // The list of resources says which are symbols, and holds the bytes of embedded pictures.
        notInCatalogs.add(List.of(attribute.place().file(), value));
      } else if (key.equals("value") ? holdsImage : namesImage(key, value, system)) {
        uses.add(new AssetUse(AssetType.IMAGE, value, attribute.place()));
      }
    }
  }

  private static boolean namesImage(String key, String value, boolean system) {
    return (key.equals("image") ? !system : key.endsWith("Image"))
        && !List.of("YES", "NO").contains(value);
  }
}
