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
 * Makes the table that a target writes: sorted, in its styles, and with only what is fit to show.
 */
public final class TableConverter {
  private static final Set<String> DEFAULT_TABLE_NAMES =
      Set.of("localizable", "messages", "strings");

  private final ConversionTarget target;
  private final ConversionLosses losses;
  private final StringTable table;
  private final List<LocaleConversion> localeConversions = new ArrayList<>();

  /** A locale, with where it finds a text on the source's platform and on the target's. */
  private record LocaleConversion(
      Translation source,
      FallbackChain sourceFallbacks,
      FallbackChain targetFallbacks,
      Map<String, TableEntry> convertedEntries) {}

  private TableConverter(StringTable source, ConversionTarget target) {
    this.target = target;
    losses = new ConversionLosses(target.capabilities().platform());
    table = target.capabilities().supportsLists() ? source : ListFlattener.flatten(source, losses);
    StringTable moved =
        new StringTable(
            table.name(),
            table.layout(),
            true,
            table.base(),
            table.translations(),
            List.of(),
            new LocaleInheritance(target.parentResolver(table.base().locale()), Optional.empty()));
    for (Translation each : table.baseAndTranslations()) {
      localeConversions.add(
          new LocaleConversion(
              each,
              FallbackChain.of(table, each.locale()),
              FallbackChain.of(moved, each.locale()),
              new LinkedHashMap<>()));
    }
  }

  /** {@code asRead} is the same table with its broken entries. */
  public static Outcome<StringTable> convert(
      StringTable table, StringTable asRead, ConversionTarget target) {
    TableConverter converter = new TableConverter(table, target);
    converter.reportBrokenEntries(table, asRead);
    IndexedKey.allOf(List.of(converter.table)).forEach(converter::convertKey);
    List<Translation> made =
        converter.localeConversions.stream()
            .map(
                it ->
                    new Translation(
                        it.source().locale(), it.source().files(), it.convertedEntries()))
            .toList();
    return new Outcome<>(
        table.withTranslations(
            made.get(0), made.stream().skip(1).filter(it -> !it.entriesByKey().isEmpty()).toList()),
        converter.losses.allFindings());
  }

  /** By table, its name on the target's platform. An app's main table gets the usual one there. */
  public static Map<String, String> targetTableNames(
      List<StringTable> tables, ConversionTarget target) {
    Map<String, String> names = new HashMap<>();
    List<StringTable> main =
        tables.stream()
            .filter(it -> DEFAULT_TABLE_NAMES.contains(it.name().toLowerCase(Locale.ROOT)))
            .toList();
    tables.forEach(
        it ->
            names.put(
                it.name(),
                main.size() == 1 && main.get(0).name().equals(it.name())
                    ? target.capabilities().defaultTableName()
                    : it.name()));
    return names;
  }

  private void reportBrokenEntries(StringTable sound, StringTable asRead) {
    for (TableEntry base : asRead.base().entries()) {
      if (!sound.base().hasKey(base.key())) {
        losses.add(
            ConversionLosses.UNUSABLE_BASE_TEXT,
            "",
            base.key(),
            asRead.base().locale(),
            base.position());
        continue;
      }
      Signature signature = base.signature();
      for (Translation each : asRead.translations()) {
        TableEntry entry = each.entriesByKey().get(base.key());
        if (entry != null
            && (entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
                || !signature.findMismatches(entry.text()).isEmpty())) {
          losses.add(
              ConversionLosses.UNUSABLE_TRANSLATION,
              each.locale(),
              base.key(),
              each.locale(),
              entry.position(),
              each.locale());
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // It is about which entry, and not about its words.
  private void convertKey(IndexedKey key) {
    ArgumentFormats arguments = new ArgumentFormats(key.entry());
    List<FallbackChain.ResolvedEntry> choices =
        localeConversions.stream().map(it -> it.sourceFallbacks().resolve(key)).toList();
    int count =
        target.capabilities().requiresWholeTextPlural() && !key.signature().parameters().isEmpty()
            ? findCountArgument(choices, arguments)
            : 0;
    for (int i = 0; i < localeConversions.size(); i++) {
      LocaleConversion side = localeConversions.get(i);
      FallbackChain.ResolvedEntry choice = choices.get(i);
      TableEntry entry = choice.entry();
      // An inherited text is written where the other platform would fall back to another.
      if (entry == side.source().entriesByKey().get(key.name())
          || entry != side.targetFallbacks().resolve(key).entry()) {
        Text text =
            new TextConverter(
                    target, arguments, losses, key.name(), choice.locale(), side.source().locale())
                .convert(entry.text(), count);
        reportDroppedExtras(entry, choice.locale(), text);
        TableEntry.Extras extras =
            i > 0
                ? TableEntry.Extras.NONE
                : new TableEntry.Extras(
                    Optional.of(withAllArguments(key, arguments, text)),
                    List.of(),
                    Optional.empty());
        side.convertedEntries()
            .put(
                key.name(),
                new TableEntry(
                    key.name(),
                    entry.position(),
                    text,
                    i > 0 ? Comments.NONE : entry.comments(),
                    entry.flags(),
                    extras));
      }
    }
  }

  /** The number that the base chooses by first, or else a translation; or 0. */
  private static int findCountArgument(
      List<FallbackChain.ResolvedEntry> choices, ArgumentFormats arguments) {
    return choices.stream()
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

  /** Callers pass the same arguments as before, even one that no longer has an effect. */
  private Text withAllArguments(IndexedKey key, ArgumentFormats arguments, Text text) {
    List<Segment> all = new ArrayList<>();
    for (Signature.Parameter parameter : key.signature().parameters()) {
      int argument = all.size() + 1;
      all.add(
          new Segment.Placeholder(
              argument,
              target.styleFor(arguments.specOf(argument)),
              parameter.name(),
              true,
              new TextSpan(text.source(), 0, 0)));
    }
    return text.withSegments(all);
  }

  private void reportDroppedExtras(TableEntry entry, Locale locale, Text written) {
    if (!entry.extras().alternatives().isEmpty()) {
      losses.add(
          ConversionLosses.DROPPED_VARIANTS,
          "",
          entry.key(),
          locale,
          entry.position(),
          written.source().text());
    }
    if (entry.hasFlag(TableEntry.EntryFlag.STYLED)) {
      losses.add(
          ConversionLosses.DROPPED_STYLE_TAGS,
          "",
          entry.key(),
          locale,
          entry.position(),
          written.source().text());
    }
  }
}
