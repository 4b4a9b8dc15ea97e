package dev.l10ngen.processor.kinds.strings.accessors;

import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.naming.Words;

/** The names of keys that are too long, or too odd, to be spelled letter for letter. */
public final class ShortNames {
  private ShortNames() {}

  /** Of a sentence, its first words; of symbols, their names. */
  public static String of(Entry entry) {
    Quote key = new Quote(entry.key(), entry.position());
    return Words.memberName(Sentence.isOne(key, ".") ? Sentence.words(key) : key.text());
  }
}
