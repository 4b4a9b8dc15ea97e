package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers one file's entries for one locale. A bad entry is reported, and the rest are kept. */
final class EntryCollector {
  /** Makes an entry's text, or refuses it. */
  interface TextSource {
    Text get() throws Refusal;
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final List<Finding> findings;

  EntryCollector(List<Finding> findings) {
    this.findings = findings;
  }

  void add(Quote key, Comments comments, Set<Entry.Mark> marks, TextSource source) {
    Text text;
    try {
      text = source.get();
    } catch (Refusal refusal) {
      findings.add(refusal.finding().about(key.text()));
      // The key still gets its accessor, so that its callers add no errors of their own.
      text = FormatParser.literal(key);
    }
    Entry earlier =
        entries.put(key.text(), new Entry(key.text(), key.position(), text, comments, marks));
    if (earlier != null) {
      findings.add(duplicate(key.text(), earlier.position(), key.position()));
    }
  }

  void extractedAs(String key, Text format) {
    entries.computeIfPresent(key, (unused, entry) -> entry.extractedAs(format));
  }

  static Finding duplicate(String key, Position earlier, Position later) {
    return ReadProblems.DUPLICATE_KEY.at(later, key, earlier.line(), later.line()).about(key);
  }

  Map<String, Entry> entries() {
    return Collections.unmodifiableMap(entries);
  }
}
