package dev.l10ngen.core.convert;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.FallbackChain;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.LocaleInheritance;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Converts a {@link StringTable} to the form that a {@link ConversionTarget} writes: sorted by key,
 * in the target's placeholder styles, and with only the valid texts.
 */
public final class TableConverter {
  private static final Set<String> DEFAULT_TABLE_NAMES =
      Set.of("localizable", "messages", "strings");

  private final ConversionTarget target;
  private final ConversionLosses losses;
  private final StringTable table;
  private final List<LocaleConversion> localeConversions = new ArrayList<>();

  /** One locale's texts, its fallback chains on both platforms, and its converted entries. */
  private record LocaleConversion(
      Translation source,
      FallbackChain sourceFallbacks,
      FallbackChain targetFallbacks,
      Map<String, TableEntry> convertedEntries) {}

  private TableConverter(StringTable source, ConversionTarget target) {
    this.target = target;
    losses = new ConversionLosses(target.capabilities().platform());
    StringTable named = withoutUnnamedLocales(source);
    table = target.capabilities().supportsLists() ? named : ListFlattener.flatten(named, losses);
    StringTable withTargetFallbacks =
        new StringTable(
            table.name(),
            table.layout(),
            true,
            table.base(),
            table.translations(),
            List.of(),
            new LocaleInheritance(target.parentResolver(table.base().locale()), Optional.empty()));
    for (Translation translation : table.baseAndTranslations()) {
      localeConversions.add(
          new LocaleConversion(
              translation,
              FallbackChain.of(table, translation.locale()),
              FallbackChain.of(withTargetFallbacks, translation.locale()),
              new LinkedHashMap<>()));
    }
  }

  /**
   * Returns the converted table, and a finding for each loss.
   *
   * @param asRead the same table including its invalid entries, which are reported
   */
  public static Outcome<StringTable> convert(
      StringTable table, StringTable asRead, ConversionTarget target) {
    TableConverter converter = new TableConverter(table, target);
    converter.reportBrokenEntries(table, asRead);
    table.inheritance().rootTranslation().ifPresent(converter::reportRootTexts);
    IndexedKey.allOf(List.of(converter.table)).forEach(converter::convertKey);
    List<Translation> converted =
        converter.localeConversions.stream()
            .map(
                it ->
                    new Translation(
                        it.source().locale(), it.source().files(), it.convertedEntries()))
            .toList();
    return new Outcome<>(
        table.withTranslations(
            converted.get(0),
            converted.stream().skip(1).filter(it -> !it.entriesByKey().isEmpty()).toList()),
        converter.losses.allFindings());
  }

  /**
   * Returns each table's name on the target platform, by its source name. An app's main table gets
   * the platform's default name, so that "Localizable" becomes "strings" on Android.
   */
  public static Map<String, String> targetTableNames(
      List<StringTable> tables, ConversionTarget target) {
    Map<String, String> names = new HashMap<>();
    List<StringTable> mainTables =
        tables.stream()
            .filter(it -> DEFAULT_TABLE_NAMES.contains(it.name().toLowerCase(Locale.ROOT)))
            .toList();
    tables.forEach(
        it ->
            names.put(
                it.name(),
                mainTables.size() == 1 && mainTables.get(0).name().equals(it.name())
                    ? target.capabilities().defaultTableName()
                    : it.name()));
    return names;
  }

  private StringTable withoutUnnamedLocales(StringTable source) {
    List<Translation> kept = new ArrayList<>();
    for (Translation translation : source.translations()) {
      Locale locale = translation.locale();
      if (target.canName(locale)) {
        kept.add(translation);
      } else {
        translation.entries().stream()
            .findFirst()
            .ifPresent(
                it ->
                    losses.add(
                        ConversionLosses.DROPPED_LOCALE,
                        locale,
                        it.key(),
                        locale,
                        it.position(),
                        locale));
      }
    }
    return source.withTranslations(source.base(), kept);
  }

  private void reportRootTexts(Translation root) {
    root.entries().stream()
        .findFirst()
        .ifPresent(
            it ->
                losses.add(
                    ConversionLosses.DROPPED_ROOT_TEXTS,
                    "",
                    it.key(),
                    root.locale(),
                    it.position(),
                    root.locale(),
                    root.entries().size()));
  }

  private void reportBrokenEntries(StringTable validTable, StringTable asRead) {
    for (TableEntry base : asRead.base().entries()) {
      if (!validTable.base().hasKey(base.key())) {
        losses.add(
            ConversionLosses.UNUSABLE_BASE_TEXT,
            "",
            base.key(),
            asRead.base().locale(),
            base.position());
        continue;
      }
      Signature signature = base.signature();
      for (Translation translation : asRead.translations()) {
        TableEntry entry = translation.entriesByKey().get(base.key());
        if (entry != null
            && (entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
                || !signature.findMismatches(entry.text()).isEmpty())) {
          losses.add(
              ConversionLosses.UNUSABLE_TRANSLATION,
              translation.locale(),
              base.key(),
              translation.locale(),
              entry.position(),
              translation.locale());
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // This compares the entries' identity, not their text.
  private void convertKey(IndexedKey key) {
    ArgumentFormats arguments = new ArgumentFormats(key.entry());
    List<FallbackChain.ResolvedEntry> resolvedEntries =
        localeConversions.stream().map(it -> it.sourceFallbacks().resolve(key)).toList();
    int countArgument =
        target.capabilities().requiresWholeTextPlural() && !key.signature().parameters().isEmpty()
            ? findCountArgument(resolvedEntries, arguments)
            : 0;
    for (int i = 0; i < localeConversions.size(); i++) {
      LocaleConversion conversion = localeConversions.get(i);
      FallbackChain.ResolvedEntry resolved = resolvedEntries.get(i);
      TableEntry entry = resolved.entry();
      // An inherited text is written out if the target platform would fall back to a different one.
      if (entry == conversion.source().entriesByKey().get(key.name())
          || entry != conversion.targetFallbacks().resolve(key).entry()) {
        Text text =
            new TextConverter(
                    target,
                    arguments,
                    losses,
                    key.name(),
                    resolved.locale(),
                    conversion.source().locale())
                .convert(entry.text(), countArgument);
        reportDroppedExtras(entry, resolved.locale(), text);
        TableEntry.Extras extras =
            i > 0
                ? TableEntry.Extras.NONE
                : new TableEntry.Extras(
                    Optional.of(withAllArguments(key, arguments, text)),
                    List.of(),
                    entry.extras().origin());
        conversion
            .convertedEntries()
            .put(
                key.name(),
                new TableEntry(
                    key.name(),
                    entry.position(),
                    text,
                    i > 0 ? Comments.NONE : ConvertedComments.withSuitableTypes(key, text, extras),
                    entry.flags(),
                    extras));
      }
    }
  }

  /**
   * Returns the first numeric argument that selects a plural in the base text, or else in a
   * translation, or 0 if there is none.
   */
  private static int findCountArgument(
      List<FallbackChain.ResolvedEntry> resolvedEntries, ArgumentFormats arguments) {
    return resolvedEntries.stream()
        .flatMap(it -> it.entry().text().argumentUses().stream())
        .filter(
            it ->
                it instanceof Segment.Plural plural
                    && PluralResolver.isSelectedByNumber(plural)
                    && arguments.isNumber(it.argument()))
        .mapToInt(Segment.ArgumentUse::argument)
        .findFirst()
        .orElse(0);
  }

  /**
   * Returns a text with a placeholder for every argument of the key. Callers still pass all of
   * them, even one that has no effect after the conversion.
   */
  private Text withAllArguments(IndexedKey key, ArgumentFormats arguments, Text text) {
    List<Segment> placeholders = new ArrayList<>();
    for (Signature.Parameter parameter : key.signature().parameters()) {
      int argument = placeholders.size() + 1;
      placeholders.add(
          new Segment.Placeholder(
              argument,
              target.styleFor(arguments.specOf(argument)),
              parameter.name(),
              true,
              new TextSpan(text.source(), 0, 0)));
    }
    return text.withSegments(placeholders);
  }

  private void reportDroppedExtras(TableEntry entry, Locale locale, Text convertedText) {
    if (!entry.extras().alternatives().isEmpty()) {
      losses.add(
          ConversionLosses.DROPPED_VARIANTS,
          "",
          entry.key(),
          locale,
          entry.position(),
          convertedText.source().text());
    }
    if (entry.hasFlag(TableEntry.EntryFlag.STYLED)) {
      losses.add(
          ConversionLosses.DROPPED_STYLE_TAGS,
          "",
          entry.key(),
          locale,
          entry.position(),
          convertedText.source().text());
    }
  }
}
