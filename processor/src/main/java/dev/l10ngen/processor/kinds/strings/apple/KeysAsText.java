package dev.l10ngen.processor.kinds.strings.apple;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.strings.formats.Scope;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Translation;
import dev.l10ngen.processor.kinds.strings.printf.Dialect;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.Grammar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes a base of the translations' keys, which Foundation shows where the base has no text. */
final class KeysAsText {
  private static final Pattern IDENTIFIER = Pattern.compile("[^\\s]*[._][^\\s.]\\S*|\\p{Ll}\\w*");

  private KeysAsText() {}

  static Outcome<Map<String, Entry>> of(
      FolderTable files, List<Translation> translations, boolean forCode, Scope scope) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    translations.forEach(
        each -> each.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry)));
    long names = entries.keySet().stream().filter(key -> IDENTIFIER.matcher(key).matches()).count();
    boolean readable = forCode && 2 * names < entries.size();
    // An empty base file says that the keys are the text. Without one, only the keys can say so.
    boolean known = readable || (!files.base().isEmpty() && (forCode || scope != Scope.SURVEY));
    entries.replaceAll((key, entry) -> standIn(entry, known));
    if (known || scope == Scope.SURVEY) {
      return new Outcome<>(entries, List.of());
    }
    String locales =
        translations.stream()
            .map(it -> it.locale().toLanguageTag())
            .collect(Collectors.joining(", "));
    Finding lack =
        FindProblems.NO_BASE.at(
            Position.of(files.home()), files.name() + ".strings", locales, files.baseLocale());
    return new Outcome<>(Map.of(), List.of(lack));
  }

  private static Entry standIn(Entry translated, boolean known) {
    Quote key = new Quote(translated.key(), translated.position());
    Entry entry =
        new Entry(
            key.text(),
            key.position(),
            FormatParser.literal(key),
            translated.comments(),
            Set.of(Entry.Mark.KEY_AS_TEXT));
    if (!known) {
      return entry.with(Entry.Mark.TEXT_UNKNOWN);
    }
    try {
      Grammar grammar = Grammar.of(Dialect.FOUNDATION);
      Signature released =
          Signature.of(FormatParser.parse(key, grammar.released(), new ArrayList<>(0)));
      return entry
          .with(FormatParser.parse(key, Dialect.FOUNDATION))
          .with(new Entry.Extras(Optional.empty(), List.of(), Optional.of(released)));
    } catch (Refusal notAFormat) {
      return entry;
    }
  }
}
