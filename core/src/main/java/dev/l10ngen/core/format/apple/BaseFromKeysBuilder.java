package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.format.ReadScope;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import dev.l10ngen.core.syntax.printf.PrintfDialect;
import dev.l10ngen.core.syntax.printf.PrintfFeature;
import dev.l10ngen.core.syntax.printf.PrintfOrigin;
import dev.l10ngen.core.syntax.printf.PrintfParseOptions;
import dev.l10ngen.core.syntax.printf.PrintfParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes a base of the translations' keys, which Foundation shows where the base has no text. */
final class BaseFromKeysBuilder {
  private static final Pattern IDENTIFIER = Pattern.compile("[^\\s]*[._][^\\s.]\\S*|\\p{Ll}\\w*");

  private BaseFromKeysBuilder() {}

  static Outcome<Map<String, TableEntry>> build(
      LprojTable files, List<Translation> translations, boolean forCode, ReadScope scope) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    translations.forEach(
        each -> each.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry)));
    long names = entries.keySet().stream().filter(key -> IDENTIFIER.matcher(key).matches()).count();
    boolean readable = forCode && 2 * names < entries.size();
    // An empty base file says that the keys are the text. Without one, only the keys can say so.
    boolean known =
        readable || (!files.baseFiles().isEmpty() && (forCode || scope != ReadScope.CHECK_ONLY));
    entries.replaceAll((key, entry) -> entryFromKey(entry, known));
    if (known || scope == ReadScope.CHECK_ONLY) {
      return new Outcome<>(entries, List.of());
    }
    String locales =
        translations.stream()
            .map(it -> it.locale().toLanguageTag())
            .collect(Collectors.joining(", "));
    Finding lack =
        LocaleFolderProblems.MISSING_BASE_LOCALE.at(
            Position.of(files.rootFolder()),
            files.name() + ".strings",
            locales,
            files.baseLocale());
    return new Outcome<>(Map.of(), List.of(lack));
  }

  private static TableEntry entryFromKey(TableEntry translated, boolean known) {
    SourceText key = new SourceText(translated.key(), translated.position());
    TableEntry entry =
        new TableEntry(
            key.text(),
            key.position(),
            PrintfParser.literal(key),
            translated.comments(),
            Set.of(TableEntry.EntryFlag.KEY_AS_TEXT));
    if (!known) {
      return entry.with(TableEntry.EntryFlag.TEXT_UNKNOWN);
    }
    try {
      PrintfOrigin origin = features -> parseSignature(key, features);
      return entry
          .with(PrintfParser.parse(key, PrintfDialect.FOUNDATION))
          .with(new TableEntry.Extras(Optional.empty(), List.of(), Optional.of(origin)));
    } catch (InvalidInputException notAFormat) {
      return entry;
    }
  }

  private static Optional<Signature> parseSignature(SourceText key, Set<PrintfFeature> features) {
    try {
      PrintfParseOptions options =
          PrintfParseOptions.of(PrintfDialect.FOUNDATION).withFeatures(features);
      return Optional.of(Signature.of(PrintfParser.parse(key, options, new ArrayList<>(0))));
    } catch (InvalidInputException notAFormat) {
      return Optional.empty();
    }
  }
}
