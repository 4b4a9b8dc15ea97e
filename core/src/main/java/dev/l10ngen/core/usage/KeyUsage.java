package dev.l10ngen.core.usage;

import dev.l10ngen.core.usage.code.CodeLocation;
import java.util.Optional;

/**
 * A place where the app's code looks up a localized text.
 *
 * @param key the key, or empty if it is computed at run time
 * @param table the table that is read, or empty if it is unknown
 * @param guessedFunction the name of the called function, if it is one of the app's own and only
 *     presumed to take a key; or "" if the call is certainly a lookup
 */
public record KeyUsage(
    CodeLocation location, Optional<String> key, Optional<String> table, String guessedFunction) {}
