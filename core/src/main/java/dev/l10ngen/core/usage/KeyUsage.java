package dev.l10ngen.core.usage;

import dev.l10ngen.core.usage.code.CodeLocation;
import java.util.Optional;

/**
 * A place where code asks for a text.
 *
 * @param key empty if the program works it out
 * @param table the one that it reads, if that can be told
 * @param guessedFunction the name of a function of the app's own that may take a key; or "" if it
 *     surely does
 */
public record KeyUsage(
    CodeLocation location, Optional<String> key, Optional<String> table, String guessedFunction) {}
