package dev.l10ngen.core.accessors;

import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.naming.IdentifierCase;

/** The names of keys that are too long, or too odd, to be spelled letter for letter. */
public final class ShortKeyNames {
  private ShortKeyNames() {}

  /** Of a sentence, its first words; of symbols, their names. */
  public static String of(TableEntry entry) {
    SourceText key = new SourceText(entry.key(), entry.position());
    return IdentifierCase.toMemberName(
        SentenceKeys.isSentence(key, ".") ? SentenceKeys.leadingWords(key) : key.text());
  }
}
