package dev.l10ngen.core.format;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reports and matches up keys that differ only in Unicode normalization, such as "é" written as one
 * code point or as two. They look the same, but Foundation treats them as different keys.
 */
final class KeyNormalizer {
  private static final Problem DUPLICATE_AFTER_NORMALIZATION =
      new Problem(
          Rule.DUPLICATE_KEY,
          "\"{0}\" differs from the key at line {1} only in Unicode normalization",
          "Delete one. Until then, they are two keys.");
  private static final Problem DIFFERENT_NORMALIZATION =
      new Problem(
          Rule.REDUNDANT_KEY,
          "\"{0}\" differs from the base's key only in Unicode normalization",
          "Copy the key from the base file. The generated Java code finds this text, but lookups that compare keys exactly do not.");

  private final Translation base;
  private final Map<String, TableEntry> baseByNormalForm = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private KeyNormalizer(Translation base) {
    this.base = base;
  }

  /** Returns the table with each translation's keys spelled as they are in the base. */
  static Outcome<StringTable> alignWithBase(StringTable table) {
    KeyNormalizer normalizer = new KeyNormalizer(table.base());
    table.base().entries().forEach(normalizer::indexBaseKey);
    List<Translation> translations =
        table.translations().stream().map(normalizer::alignTranslation).toList();
    return new Outcome<>(table.withTranslations(table.base(), translations), normalizer.findings);
  }

  private void indexBaseKey(TableEntry entry) {
    if (!isAscii(entry.key())) {
      TableEntry duplicate = baseByNormalForm.putIfAbsent(normalize(entry.key()), entry);
      if (duplicate != null) {
        findings.add(
            DUPLICATE_AFTER_NORMALIZATION
                .at(entry.position(), entry.key(), new Problem.Line(duplicate.position()))
                .withKey(entry.key()));
      }
    }
  }

  private Translation alignTranslation(Translation translation) {
    if (baseByNormalForm.isEmpty()) {
      return translation;
    }
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    for (TableEntry entry : translation.entries()) {
      TableEntry baseEntry =
          base.hasKey(entry.key()) ? null : baseByNormalForm.get(normalize(entry.key()));
      if (baseEntry == null || translation.hasKey(baseEntry.key())) {
        entries.put(entry.key(), entry);
      } else {
        findings.add(
            DIFFERENT_NORMALIZATION.at(entry.position(), entry.key()).withKey(baseEntry.key()));
        entries.put(
            baseEntry.key(),
            new TableEntry(
                baseEntry.key(),
                entry.position(),
                entry.text(),
                entry.comments(),
                entry.flags(),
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

  private static String normalize(String key) {
    return Normalizer.normalize(key, Normalizer.Form.NFC);
  }
}
