package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.IdentifierCase;

/**
 * Derives member names for keys that are too long, or have too many symbols, to be used letter for
 * letter.
 */
public final class ShortKeyNames {
  private ShortKeyNames() {}

  /**
   * Returns a member name for the entry's key. A sentence is named after its first words, and a key
   * of symbols after the names of those symbols.
   */
  public static String of(TableEntry entry) {
    SourceText key = new SourceText(entry.key(), entry.position());
    return IdentifierCase.toMemberName(
        SentenceKeys.isSentence(key, ".") ? SentenceKeys.leadingWords(key) : key.text());
  }
}
