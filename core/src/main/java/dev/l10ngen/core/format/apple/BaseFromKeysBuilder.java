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

/**
 * Builds the base locale's entries from the keys of the translations, for a table whose base file
 * is missing or empty. Foundation shows the key itself when it finds no text.
 */
final class BaseFromKeysBuilder {
  private static final Pattern IDENTIFIER = Pattern.compile("[^\\s]*[._][^\\s.]\\S*|\\p{Ll}\\w*");

  private BaseFromKeysBuilder() {}

  static Outcome<Map<String, TableEntry>> build(
      LprojTable table, List<Translation> translations, boolean readByCode, ReadScope scope) {
    Map<String, TableEntry> entries = new LinkedHashMap<>();
    translations.forEach(
        translation ->
            translation.entries().forEach(entry -> entries.putIfAbsent(entry.key(), entry)));
    long identifierCount =
        entries.keySet().stream().filter(key -> IDENTIFIER.matcher(key).matches()).count();
    boolean keysAreProse = readByCode && 2 * identifierCount < entries.size();
    // An empty base file means that the keys are the base texts. Without a base file, that is only
    // assumed if most keys look like prose ("Sign in") and not like identifiers ("sign_in").
    boolean keyIsText =
        keysAreProse
            || (!table.baseFiles().isEmpty() && (readByCode || scope != ReadScope.CHECK_ONLY));
    entries.replaceAll((key, entry) -> entryFromKey(entry, keyIsText));
    if (keyIsText || scope == ReadScope.CHECK_ONLY) {
      return new Outcome<>(entries, List.of());
    }
    String locales =
        translations.stream()
            .map(it -> it.locale().toLanguageTag())
            .collect(Collectors.joining(", "));
    Finding missingBase =
        LocaleFolderProblems.MISSING_BASE_LOCALE.at(
            Position.of(table.rootFolder()),
            table.name() + ".strings",
            locales,
            table.baseLocale());
    return new Outcome<>(Map.of(), List.of(missingBase));
  }

  private static TableEntry entryFromKey(TableEntry translated, boolean keyIsText) {
    SourceText key = new SourceText(translated.key(), translated.position());
    TableEntry entry =
        new TableEntry(
            key.text(),
            key.position(),
            PrintfParser.literal(key),
            translated.comments(),
            Set.of(TableEntry.EntryFlag.KEY_AS_TEXT));
    if (!keyIsText) {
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
