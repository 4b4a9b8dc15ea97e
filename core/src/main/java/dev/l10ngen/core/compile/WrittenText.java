package dev.l10ngen.core.compile;

import dev.l10ngen.core.model.FallbackChain;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A bundle's text for which a lookup by key must not use the accessor's text, because a framework
 * expects what the file has.
 *
 * @param pattern the text for a lookup with arguments, or empty if that gets the fallback text
 * @param locale the locale that the text is written in
 */
record WrittenText(String key, String source, Optional<Text> pattern, Locale locale) {
  /** Returns those texts of one locale, sorted by key. */
  static List<WrittenText> findAll(StringTable table, FallbackChain chain, List<IndexedKey> keys) {
    if (table.bundle().isEmpty()) {
      return List.of();
    }
    Map<String, FallbackChain.ResolvedEntry> nearest = new HashMap<>();
    for (Translation translation :
        Stream.concat(chain.translations().stream(), Stream.of(chain.base())).toList()) {
      for (Map<String, TableEntry> entries :
          List.of(translation.entriesByKey(), translation.removedEntries())) {
        entries.forEach(
            (key, entry) ->
                nearest.computeIfAbsent(
                    key, it -> new FallbackChain.ResolvedEntry(entry, translation.locale())));
      }
    }
    Function<TableEntry, Optional<Text>> parser = table.bundle().get().patternParser();
    List<WrittenText> found = new ArrayList<>();
    for (IndexedKey key : keys) {
      FallbackChain.ResolvedEntry written = Objects.requireNonNull(nearest.remove(key.name()));
      findDifference(key, written, chain.resolve(key).entry(), parser).ifPresent(found::add);
    }
    nearest.values().forEach(it -> found.add(of(it, parser.apply(it.entry()))));
    found.sort(Comparator.comparing(WrittenText::key));
    return found;
  }

  // Entries are not copied, so identity tells whether the accessor shows this one.
  @SuppressWarnings("ReferenceEquality")
  static Optional<WrittenText> findDifference(
      IndexedKey key,
      FallbackChain.ResolvedEntry written,
      TableEntry shown,
      Function<TableEntry, Optional<Text>> parser) {
    TableEntry entry = written.entry();
    if (entry != shown) {
      boolean isUsable =
          !entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
              && key.signature().lacksOnlyExtraArguments(entry.text());
      return Optional.of(of(written, Optional.of(entry.text()).filter(it -> isUsable)));
    }
    if (entry.hasFlag(TableEntry.EntryFlag.PSEUDO)
        || !hasSyntaxCharacter(entry.displayText())
        || !entry.text().argumentUses().isEmpty()) {
      return Optional.empty();
    }
    String source = entry.text().source().text();
    String text = entry.text().fixedText();
    if (!key.signature().parameters().isEmpty()) {
      return Optional.of(of(written, Optional.of(entry.text())));
    }
    // Without a written text, the runtime only halves doubled apostrophes when it is given
    // arguments.
    Optional<Text> pattern = parser.apply(entry).filter(it -> it.argumentUses().isEmpty());
    boolean isSame =
        text.equals(source)
            && pattern.map(it -> it.fixedText().equals(text.replace("''", "'"))).orElse(true);
    return isSame ? Optional.empty() : Optional.of(of(written, pattern));
  }

  private static boolean hasSyntaxCharacter(String text) {
    return text.indexOf('\'') >= 0 || text.indexOf('{') >= 0 || text.indexOf('%') >= 0;
  }

  private static WrittenText of(FallbackChain.ResolvedEntry written, Optional<Text> pattern) {
    return new WrittenText(
        written.entry().key(), written.entry().text().source().text(), pattern, written.locale());
  }

  int argumentCount() {
    return pattern.map(it -> Signature.of(it).parameters().size()).orElse(0);
  }
}
