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

/** Keys that look the same, but compose their accents differently. Foundation tells them apart. */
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
          "Copy the key from the base file. Java finds this text, but Apple's platforms do not.");

  private final Translation base;
  private final Map<String, TableEntry> baseByNormalForm = new HashMap<>();
  private final List<Finding> findings = new ArrayList<>();

  private KeyNormalizer(Translation base) {
    this.base = base;
  }

  /** The table, with each translation's keys spelled as the base spells them. */
  static Outcome<StringTable> alignWithBase(StringTable table) {
    KeyNormalizer spellings = new KeyNormalizer(table.base());
    table.base().entries().forEach(spellings::indexBaseKey);
    List<Translation> translations =
        table.translations().stream().map(spellings::alignTranslation).toList();
    return new Outcome<>(table.withTranslations(table.base(), translations), spellings.findings);
  }

  private void indexBaseKey(TableEntry entry) {
    if (!isAscii(entry.key())) {
      TableEntry twin = baseByNormalForm.putIfAbsent(normalize(entry.key()), entry);
      if (twin != null) {
        findings.add(
            DUPLICATE_AFTER_NORMALIZATION
                .at(entry.position(), entry.key(), twin.position().line())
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
      TableEntry meant =
          base.hasKey(entry.key()) ? null : baseByNormalForm.get(normalize(entry.key()));
      if (meant == null || translation.hasKey(meant.key())) {
        entries.put(entry.key(), entry);
      } else {
        findings.add(
            DIFFERENT_NORMALIZATION.at(entry.position(), entry.key()).withKey(meant.key()));
        entries.put(
            meant.key(),
            new TableEntry(
                meant.key(),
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
