package dev.l10ngen.processor.kinds.strings.uses;

import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.usage.CodeFile;
import java.util.List;

/** How the code of one platform asks for a text by its key. */
public interface Lookups {
  /** The table that code reads when it names none. */
  String usualTable();

  List<KeyUse> in(CodeFile file);

  /** Whether the platform reads a key by itself, with no code. */
  boolean isReadBySystem(Key key);
}
