package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.kinds.strings.uses.KeyUse;
import dev.l10ngen.processor.kinds.strings.uses.Lookups;
import dev.l10ngen.processor.usage.Bundles;
import dev.l10ngen.processor.usage.Lookup;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The calls by which Swift and Objective-C ask Foundation for a text. */
final class FoundationLookups implements Lookups {
  static final Lookups ALL = new FoundationLookups();

  private static final String USUAL_TABLE = "Localizable";
  private static final Pattern INTERFACE_KEY =
      Pattern.compile(
          "(\\w{3}-\\w{2}-\\w{3}|\\d+)\\.(ibShadowed\\w+|headerCell\\.title|\\w*[tT]itle|text|placeholder\\w*|\\w*[lL]abel).*"
              + "|(NS|CFBundle)[A-Z]\\w*(Description|Name|Copyright)");

  /** String's own members that only look like lookups. */
  private static final Pattern NO_LOOKUP =
      Pattern.compile(
          "localized(Capitalized|Lowercase|Uppercase|Compare|Standard|CaseInsensitive|Name|Description|StringWithFormat).*");

  private FoundationLookups() {}

  @Override
  public String usualTable() {
    return USUAL_TABLE;
  }

  @Override
  public Optional<KeyUse> keyOf(Lookup lookup) {
    String name = lookup.name();
    Lookup.Argument key = lookup.first();
    if (lookup.form() == Lookup.Form.ELEMENT) {
      return Optional.empty();
    }
    if (name.startsWith("NSLocalizedString")
        && !name.equals("NSLocalizedString")
        && lookup.arguments().size() > 1) {
      // The macros that name a table have no labels.
      Optional<Lookup.Argument> bundle =
          lookup.arguments().stream().skip(2).findFirst().filter(it -> !name.endsWith("FromTable"));
      return use(key, key.constant(), Optional.of(lookup.arguments().get(1)), bundle);
    }
    Optional<Lookup.Argument> table = lookup.labelled("tableName", "table");
    Optional<Lookup.Argument> bundle = lookup.labelled("bundle");
    if (name.equals("NSLocalizedString")) {
      return use(key, key.constant(), table, bundle);
    }
    if (key.label().equals("localized")
        || name.equals("LocalizedStringResource")
        || name.equals("LocalizedStringKey")) {
      return use(key, asFormat(key), table, bundle);
    }
    if (name.equals("localizedStringForKey")
        || (name.equals("localizedString") && key.label().equals("forKey"))) {
      return lookup.receiver().matches("main(Bundle)?|module")
          ? use(key, key.constant(), table, bundle)
          : Optional.empty();
    }
    return throughOwnFunction(lookup);
  }

  private static Optional<KeyUse> throughOwnFunction(Lookup lookup) {
    String name = lookup.name();
    Lookup.Argument key = lookup.first();
    boolean likely =
        (name.contains("ocaliz") || name.contains("ocalis"))
            && (key.label().isEmpty() || key.label().equals("key"))
            && !NO_LOOKUP.matcher(name).matches();
    Optional<String> table =
        lookup.labelled("tableName", "table").flatMap(Lookup.Argument::constant);
    boolean sure = lookup.form() == Lookup.Form.MEMBER && name.equals("localized");
    return likely && Bundles.isOwn(lookup.labelled("bundle"))
        ? Optional.of(new KeyUse(key.place(), key.constant(), table, sure ? "" : name))
        : Optional.empty();
  }

  /** These lookups make "Hi %@" of "Hi \(name)". */
  private static Optional<String> asFormat(Lookup.Argument key) {
    return key.parts().size() > 1
        ? Optional.of(
            key.parts().stream()
                .map(part -> part.replace("%", "%%"))
                .collect(Collectors.joining("%@")))
        : key.constant();
  }

  private static Optional<KeyUse> use(
      Lookup.Argument key,
      Optional<String> text,
      Optional<Lookup.Argument> table,
      Optional<Lookup.Argument> bundle) {
    boolean usual =
        table.isEmpty()
            || table.get().code().matches("nil|NULL")
            || table.get().constant().equals(Optional.of(""));
    Optional<String> name = usual ? Optional.of(USUAL_TABLE) : table.get().constant();
    return name.isPresent() && Bundles.isOwn(bundle)
        ? Optional.of(new KeyUse(key.place(), text, name, ""))
        : Optional.empty();
  }

  @Override
  public Optional<String> tableLoadedBy(Lookup lookup) {
    boolean opens =
        lookup.first().label().equals("forResource") || lookup.name().endsWith("ForResource");
    return opens
        ? lookup.first().constant().map(name -> name.replaceFirst("\\.strings(dict)?$", ""))
        : Optional.empty();
  }

  @Override
  public boolean isReadBySystem(String key) {
    return INTERFACE_KEY.matcher(key).matches();
  }
}
