package dev.l10ngen.core.usage;

import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.core.usage.code.ResourceLookup;
import java.util.Optional;

/**
 * Recognizes the calls with which one platform's code looks up localized texts, such as {@code
 * NSLocalizedString}.
 */
public interface KeyLookupRecognizer {
  /** Returns the words by which the shared scanner finds the candidates for {@link #keyUsageOf}. */
  LookupHints hints();

  /** Returns the name of the table that a lookup reads when it specifies none. */
  String defaultTableName();

  /**
   * Returns the key and table that {@code lookup} reads, or empty if it looks up no text or reads
   * another bundle than the app's.
   */
  Optional<KeyUsage> keyUsageOf(ResourceLookup lookup);

  /** Returns the name of the table that {@code lookup} loads as a whole file, if any. */
  Optional<String> tableLoadedBy(ResourceLookup lookup);
}
