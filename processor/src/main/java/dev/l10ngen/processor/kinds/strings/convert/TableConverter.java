package dev.l10ngen.processor.kinds.strings.convert;

import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.FallbackChain;
import dev.l10ngen.processor.kinds.strings.model.Inheritance;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Table;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.model.Translation;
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
  private static final Set<String> USUAL_NAMES = Set.of("localizable", "messages", "strings");

  private final Target target;
  private final Losses losses;
  private final Table table;
  private final List<Side> sides = new ArrayList<>();

  /** A locale, with where it finds a text on the source's platform and on the target's. */
  private record Side(
      Translation source, FallbackChain here, FallbackChain there, Map<String, Entry> made) {}

  private TableConverter(Table source, Target target) {
    this.target = target;
    losses = new Losses(target.abilities().platform());
    table = target.abilities().lists() ? source : Lists.spread(source, losses);
    Table moved =
        new Table(
            table.name(),
            table.layout(),
            true,
            table.base(),
            table.translations(),
            List.of(),
            new Inheritance(target.parents(table.base().locale()), Optional.empty()));
    for (Translation each : table.locales()) {
      sides.add(
          new Side(
              each,
              FallbackChain.of(table, each.locale()),
              FallbackChain.of(moved, each.locale()),
              new LinkedHashMap<>()));
    }
  }

  /** {@code asRead} is the same table with its broken entries. */
  public static Outcome<Table> convert(Table table, Table asRead, Target target) {
    TableConverter converter = new TableConverter(table, target);
    converter.reportBroken(table, asRead);
    Key.of(List.of(converter.table)).forEach(converter::add);
    List<Translation> made =
        converter.sides.stream()
            .map(it -> new Translation(it.source().locale(), it.source().files(), it.made()))
            .toList();
    return new Outcome<>(
        table.with(made.get(0), made.stream().skip(1).filter(it -> !it.byKey().isEmpty()).toList()),
        converter.losses.all());
  }

  /** By table, its name on the target's platform. An app's main table gets the usual one there. */
  public static Map<String, String> names(List<Table> tables, Target target) {
    Map<String, String> names = new HashMap<>();
    List<Table> main =
        tables.stream()
            .filter(it -> USUAL_NAMES.contains(it.name().toLowerCase(Locale.ROOT)))
            .toList();
    tables.forEach(
        it ->
            names.put(
                it.name(),
                main.size() == 1 && main.get(0).name().equals(it.name())
                    ? target.abilities().usualTable()
                    : it.name()));
    return names;
  }

  private void reportBroken(Table sound, Table asRead) {
    for (Entry base : asRead.base().entries()) {
      if (!sound.base().has(base.key())) {
        losses.add(Losses.NO_TEXT, "", base.key(), asRead.base().locale(), base.position());
        continue;
      }
      Signature signature = base.signature();
      for (Translation each : asRead.translations()) {
        Entry entry = each.byKey().get(base.key());
        if (entry != null
            && (entry.is(Entry.Mark.TEXT_UNKNOWN) || !signature.misfits(entry.text()).isEmpty())) {
          losses.add(
              Losses.UNFIT,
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
  private void add(Key key) {
    Arguments arguments = new Arguments(key.entry());
    List<FallbackChain.Choice> choices = sides.stream().map(it -> it.here().choose(key)).toList();
    int count =
        target.abilities().onePlural() && !key.signature().parameters().isEmpty()
            ? count(choices, arguments)
            : 0;
    for (int i = 0; i < sides.size(); i++) {
      Side side = sides.get(i);
      FallbackChain.Choice choice = choices.get(i);
      Entry entry = choice.entry();
      // An inherited text is written where the other platform would fall back to another.
      if (entry == side.source().byKey().get(key.name())
          || entry != side.there().choose(key).entry()) {
        Text text =
            new TextConverter(
                    target, arguments, losses, key.name(), choice.locale(), side.source().locale())
                .convert(entry.text(), count);
        reportExtras(entry, choice.locale(), text);
        Entry.Extras extras =
            i > 0
                ? Entry.Extras.NONE
                : new Entry.Extras(
                    Optional.of(everyArgument(key, arguments, text)), List.of(), Optional.empty());
        side.made()
            .put(
                key.name(),
                new Entry(
                    key.name(),
                    entry.position(),
                    text,
                    i > 0 ? Comments.NONE : entry.comments(),
                    entry.marks(),
                    extras));
      }
    }
  }

  /** The number that the base chooses by first, or else a translation; or 0. */
  private static int count(List<FallbackChain.Choice> choices, Arguments arguments) {
    return choices.stream()
        .flatMap(it -> it.entry().text().uses().stream())
        .filter(
            it ->
                it instanceof Segment.Plural plural
                    && Picks.counts(plural)
                    && arguments.isNumber(it.argument()))
        .mapToInt(Segment.Use::argument)
        .findFirst()
        .orElse(0);
  }

  /** Callers pass the same arguments as before, even one that no longer has an effect. */
  private Text everyArgument(Key key, Arguments arguments, Text text) {
    List<Segment> all = new ArrayList<>();
    for (Signature.Parameter parameter : key.signature().parameters()) {
      int argument = all.size() + 1;
      all.add(
          new Segment.Placeholder(
              argument,
              target.styleFor(arguments.of(argument)),
              parameter.name(),
              true,
              new Span(text.source(), 0, 0)));
    }
    return text.with(all);
  }

  private void reportExtras(Entry entry, Locale locale, Text written) {
    if (!entry.extras().alternatives().isEmpty()) {
      losses.add(
          Losses.VARIANTS, "", entry.key(), locale, entry.position(), written.source().text());
    }
    if (entry.is(Entry.Mark.STYLED)) {
      losses.add(Losses.STYLES, "", entry.key(), locale, entry.position(), written.source().text());
    }
  }
}
