package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.usage.Lookup;
import java.util.Optional;

/** How the code of one platform asks for texts. */
public interface Lookups {
  /** The table that code reads when it names none. */
  String usualTable();

  /** Empty if it asks for no text, or for one of another bundle. */
  Optional<KeyUse> keyOf(Lookup lookup);

  /** The table that it loads whole, as a file. */
  Optional<String> tableLoadedBy(Lookup lookup);

  /** Whether the platform reads a key by itself, in whichever table it stands. */
  boolean isReadBySystem(String key);
}
