package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.usage.KeyLookupRecognizer;
import dev.l10ngen.core.usage.KeyUsage;
import dev.l10ngen.core.usage.code.AppBundles;
import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.core.usage.code.ResourceLookup;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Recognizes the Swift and Objective-C calls that look up a localized text, such as {@code
 * NSLocalizedString("key", comment: "")} and {@code String(localized: "key")}.
 */
final class FoundationLookups implements KeyLookupRecognizer {
  static final KeyLookupRecognizer INSTANCE = new FoundationLookups();

  private static final String DEFAULT_TABLE = "Localizable";

  /** Matches Foundation members that have "localized" in their name but look up no key. */
  private static final Pattern NON_LOOKUP_METHOD =
      Pattern.compile(
          "localized(Capitalized|Lowercase|Uppercase|Compare|Standard|CaseInsensitive|Name|Description|StringWithFormat).*");

  private FoundationLookups() {}

  /** Most words lack their first letter, so that they match in either case. */
  @Override
  public LookupHints hints() {
    return LookupHints.ofFunctions(Set.of("ocaliz", "ocalis", "esource"), Set.of("locali"));
  }

  @Override
  public String defaultTableName() {
    return DEFAULT_TABLE;
  }

  @Override
  public Optional<KeyUsage> keyUsageOf(ResourceLookup lookup) {
    String name = lookup.name();
    ResourceLookup.Argument key = lookup.firstArgument();
    if (lookup.form() == ResourceLookup.Form.XML_ELEMENT) {
      return Optional.empty();
    }
    if (name.startsWith("NSLocalizedString")
        && !name.equals("NSLocalizedString")
        && lookup.arguments().size() > 1) {
      // Macros such as NSLocalizedStringFromTable take the table by position, without a label.
      Optional<ResourceLookup.Argument> bundle =
          lookup.arguments().stream().skip(2).findFirst().filter(it -> !name.endsWith("FromTable"));
      return createKeyUsage(
          key, key.constantValue(), Optional.of(lookup.arguments().get(1)), bundle);
    }
    Optional<ResourceLookup.Argument> table = lookup.findArgument("tableName", "table");
    Optional<ResourceLookup.Argument> bundle = lookup.findArgument("bundle");
    if (name.equals("NSLocalizedString")) {
      return createKeyUsage(key, key.constantValue(), table, bundle);
    }
    if (key.label().equals("localized")
        || name.equals("LocalizedStringResource")
        || name.equals("LocalizedStringKey")) {
      // With this label, Swift fills in the values first, so the key is computed at run time.
      boolean takesString = key.label().equals("stringLiteral");
      return createKeyUsage(
          key, takesString ? key.constantValue() : toFormatKey(key), table, bundle);
    }
    if (name.equals("localizedStringForKey")
        || (name.equals("localizedString") && key.label().equals("forKey"))) {
      return lookup.receiver().matches("main(Bundle)?|module")
          ? createKeyUsage(key, key.constantValue(), table, bundle)
          : Optional.empty();
    }
    return keyOfCustomFunction(lookup);
  }

  /** Guesses from its name whether a function of the app, such as {@code localize}, takes a key. */
  private static Optional<KeyUsage> keyOfCustomFunction(ResourceLookup lookup) {
    String name = lookup.name();
    ResourceLookup.Argument key = lookup.firstArgument();
    boolean looksLikeLookup =
        (name.contains("ocaliz") || name.contains("ocalis"))
            && (key.label().isEmpty() || key.label().equals("key"))
            && !NON_LOOKUP_METHOD.matcher(name).matches();
    Optional<String> table =
        lookup.findArgument("tableName", "table").flatMap(ResourceLookup.Argument::constantValue);
    boolean isCertain =
        lookup.form() == ResourceLookup.Form.LITERAL_MEMBER && name.equals("localized");
    return looksLikeLookup && AppBundles.isAppBundle(lookup.findArgument("bundle"))
        ? Optional.of(
            new KeyUsage(key.location(), key.constantValue(), table, isCertain ? "" : name))
        : Optional.empty();
  }

  /** Returns the key that Swift derives from a literal: "Hi \(name)" becomes "Hi %@". */
  private static Optional<String> toFormatKey(ResourceLookup.Argument key) {
    return key.parts().size() > 1
        ? Optional.of(
            key.parts().stream()
                .map(part -> part.replace("%", "%%"))
                .collect(Collectors.joining("%@")))
        : key.constantValue();
  }

  private static Optional<KeyUsage> createKeyUsage(
      ResourceLookup.Argument key,
      Optional<String> keyText,
      Optional<ResourceLookup.Argument> table,
      Optional<ResourceLookup.Argument> bundle) {
    boolean usesDefaultTable =
        table.isEmpty()
            || table.get().expression().matches("nil|NULL")
            || table.get().constantValue().equals(Optional.of(""));
    Optional<String> name =
        usesDefaultTable ? Optional.of(DEFAULT_TABLE) : table.get().constantValue();
    return name.isPresent() && AppBundles.isAppBundle(bundle)
        ? Optional.of(new KeyUsage(key.location(), keyText, name, ""))
        : Optional.empty();
  }

  @Override
  public Optional<String> tableLoadedBy(ResourceLookup lookup) {
    boolean loadsResource =
        lookup.firstArgument().label().equals("forResource")
            || lookup.name().endsWith("ForResource");
    return loadsResource
        ? lookup
            .firstArgument()
            .constantValue()
            .map(name -> name.replaceFirst("\\.strings(dict)?$", ""))
        : Optional.empty();
  }
}
