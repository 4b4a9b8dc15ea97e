package dev.l10ngen.core.settings;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import java.util.List;

/**
 * The options that decide which methods the Java class has for a key.
 *
 * @param deferred whether accessors without a locale return a message instead of a text
 * @param strict whether an argument without a type is a {@code CharSequence} instead of an {@code
 *     Object}
 * @param explicitLocale whether the accessors that use the current locale are left out
 * @param html whether each text also has an accessor that escapes its arguments for HTML
 */
public record AccessorOptions(
    boolean deferred,
    boolean strict,
    boolean explicitLocale,
    boolean html,
    List<EnumKeysOption> enums) {
  static final AccessorOptions DEFAULT = new AccessorOptions(false, false, false, false, List.of());

  static AccessorOptions parse(OptionValues values) throws InvalidInputException {
    return new AccessorOptions(
        values.flag("deferred").orElse(false),
        values.flag("strict").orElse(false),
        values.flag("explicitLocale").orElse(false),
        values.flag("html").orElse(false),
        EnumKeysOption.parseAll(values.text("enums").orElse("")));
  }
}
