package dev.l10ngen.processor.kinds.strings.formats;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keys that look the same, but compose their accents differently. Foundation tells them apart. */
final class KeySpellings {
  private static final Problem TWICE =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" differs from the key at line {1} only in Unicode normalization",
          "Delete one. Until then, they are two keys.");
  private static final Problem RESPELLED =
      new Problem(
          Rule.REDUNDANT_KEY,
          "\"{0}\" differs from the base's key only in Unicode normalization",
          "Copy the key from the base file. Java finds this text, but Apple's platforms do not.");

  private final Translation base;
  private final Map<String, Entry> baseByNormalForm = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private KeySpellings(Translation base) {
    this.base = base;
  }

  /** The table, with each translation's keys spelled as the base spells them. */
  static Outcome<Table> align(Table table) {
    KeySpellings spellings = new KeySpellings(table.base());
    table.base().entries().forEach(spellings::learn);
    List<Translation> translations = table.translations().stream().map(spellings::aligned).toList();
    return new Outcome<>(table.with(table.base(), translations), spellings.findings);
  }

  private void learn(Entry entry) {
    if (!isAscii(entry.key())) {
      Entry twin = baseByNormalForm.putIfAbsent(normal(entry.key()), entry);
      if (twin != null) {
        findings.add(
            TWICE.at(entry.position(), entry.key(), twin.position().line()).about(entry.key()));
      }
    }
  }

  private Translation aligned(Translation translation) {
    if (baseByNormalForm.isEmpty()) {
      return translation;
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Entry entry : translation.entries()) {
      Entry meant = base.has(entry.key()) ? null : baseByNormalForm.get(normal(entry.key()));
      if (meant == null || translation.has(meant.key())) {
        entries.put(entry.key(), entry);
      } else {
        findings.add(RESPELLED.at(entry.position(), entry.key()).about(meant.key()));
        entries.put(
            meant.key(),
            new Entry(
                meant.key(),
                entry.position(),
                entry.text(),
                entry.comments(),
                entry.marks(),
                entry.extras()));
      }
    }
    return new Translation(
        translation.locale(), translation.files(), Collections.unmodifiableMap(entries));
  }

  private static boolean isAscii(String key) {
    for (int i = 0; i < key.length(); i++) {
      if (key.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }

  private static String normal(String key) {
    return Normalizer.normalize(key, Normalizer.Form.NFC);
  }
}
