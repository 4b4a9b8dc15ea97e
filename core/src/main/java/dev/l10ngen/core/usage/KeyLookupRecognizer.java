package dev.l10ngen.core.usage;

import dev.l10ngen.core.usage.code.ResourceLookup;
import java.util.Optional;

/** How the code of one platform asks for texts. */
public interface KeyLookupRecognizer {
  /** The table that code reads when it names none. */
  String defaultTableName();

  /** Empty if it asks for no text, or for one of another bundle. */
  Optional<KeyUsage> keyUsageOf(ResourceLookup lookup);

  /** The table that it loads whole, as a file. */
  Optional<String> tableLoadedBy(ResourceLookup lookup);

  /** Whether the platform reads a key by itself, in whichever table it stands. */
  boolean isReadBySystem(String key);
}
