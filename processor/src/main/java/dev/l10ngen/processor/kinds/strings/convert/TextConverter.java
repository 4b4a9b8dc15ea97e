package dev.l10ngen.processor.kinds.strings.convert;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.kinds.strings.formats.Target;
import dev.l10ngen.processor.kinds.strings.model.Look;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Says one key's text for one locale in the target's terms.
 *
 * @param language the one that the text is written in
 * @param reader the locale that it is written for
 */
record TextConverter(
    Target target, Arguments arguments, Losses losses, String key, Locale language, Locale reader) {

  /** {@code count} is the argument that makes the key a plural as a whole, or 0. */
  Text convert(Text text, int count) {
    return count == 0
        ? text(text, text.segments())
        : made(text, List.of(plural(text, text.segments(), count)));
  }

  private Text text(Text origin, List<Segment> source) {
    List<Segment> segments = new ArrayList<>(source.size());
    source.forEach(segment -> add(origin, segment, segments));
    return made(origin, segments);
  }

  private Text made(Text origin, List<Segment> segments) {
    Text draft = new Text(origin.source(), segments, target.syntax());
    return new Text(
        new Quote(target.spell(draft), origin.source().position()), segments, target.syntax());
  }

  private void add(Text origin, Segment segment, List<Segment> segments) {
    if (segment instanceof Segment.Placeholder placeholder) {
      segments.add(placeholder(placeholder));
    } else if (segment instanceof Segment.Plural plural) {
      addPlural(origin, plural, segments);
    } else if (segment instanceof Segment.ItemEnd) {
      segments.add(segment);
    } else {
      // Escapes and quotations depend on what stands beside them, so neighbours are joined.
      String text = ((Segment.Fixed) segment).text();
      int last = segments.size() - 1;
      if (last >= 0 && segments.get(last) instanceof Segment.Literal before) {
        segments.set(last, new Segment.Literal(before.text() + text));
      } else if (!text.isEmpty()) {
        segments.add(new Segment.Literal(text));
      }
    }
  }

  private void addPlural(Text origin, Segment.Plural plural, List<Segment> segments) {
    boolean counts = Picks.counts(plural) && arguments.isNumber(plural.argument());
    if (target.has(plural)) {
      segments.add(plural.map(text -> text(text, text.segments())));
    } else if (counts && !target.abilities().onePlural()) {
      segments.add(plural(origin, List.of(plural), plural.argument()));
    } else {
      if (plural.texts().size() > 1) {
        String by =
            switch (plural.style().chooser()) {
              case KEYWORD -> "a keyword";
              case ORDINAL -> "a number's rank";
              case COUNT, RANGE -> counts ? "a second number" : "what its base text takes as text";
            };
        losses.add(
            Losses.FORK,
            plural.argument(),
            key,
            language,
            plural.span().position(),
            by,
            plural.other().source().text());
      }
      plural.other().segments().forEach(it -> add(origin, it, segments));
    }
  }

  private Segment.Plural plural(Text origin, List<Segment> source, int argument) {
    Look look = arguments.of(argument);
    Style style = target.countFor(look);
    Picks picks = new Picks(argument, language, reader);
    Recount recount =
        new Recount(source, picks, segments -> text(origin, segments))
            .run(target.abilities().singledOut(), style.reservesZero());
    Position position = origin.source().position();
    Map.Entry<Integer, Text> lost = recount.lost.firstEntry();
    if (lost != null) {
      losses.add(
          Losses.NUMBER,
          reader,
          key,
          language,
          position,
          lost.getKey(),
          lost.getValue().source().text(),
          reader);
    }
    if (look.form().family() == Look.Form.FRACTION && style.type().isWholeNumber()) {
      losses.add(Losses.FRACTION, "", key, language, position);
    }
    String name =
        origin.uses().stream()
            .filter(it -> it.argument() == argument)
            .map(Segment.Use::name)
            .findFirst()
            .orElse("");
    return new Segment.Plural(
        argument,
        style,
        name,
        true,
        new Span(origin.source(), 0, 0),
        false,
        recount.cases,
        recount.variants);
  }

  private Segment.Placeholder placeholder(Segment.Placeholder source) {
    if (target.has(source)) {
      return shown(source, source.style());
    }
    Look wanted = arguments.fit(source.style().look(), source.argument());
    Segment.Placeholder made = shown(source, target.styleFor(wanted));
    Look got = made.style().look();
    boolean bothPlain = isPlainText(wanted) && isPlainText(got);
    if (!wanted.exact() || !(bothPlain || wanted.equals(got))) {
      String written =
          target.spell(new Text(source.span().quote(), List.of(made), target.syntax()));
      losses.add(
          Losses.PLACEHOLDER,
          List.of(source.argument(), source.style().look()),
          key,
          language,
          source.span().position(),
          source.span().text(),
          written,
          advice(source.style().look(), wanted, got));
    }
    return made;
  }

  private static Segment.Placeholder shown(Segment.Placeholder source, Style style) {
    return new Segment.Placeholder(source.argument(), style, source.name(), true, source.span());
  }

  private static boolean isPlainText(Look look) {
    return (look.form() == Look.Form.TEXT || look.form() == Look.Form.CHARACTER)
        && look.width() == 0
        && look.most() == 0;
  }

  private static String advice(Look own, Look wanted, Look got) {
    if (wanted.form() == Look.Form.TEXT) {
      return "Pass it as the text to show.";
    }
    if (own.form() == Look.Form.NUMBER && got.form() == Look.Form.WHOLE) {
      return "It takes whole numbers.";
    }
    return wanted.exact() && !wanted.grouped() && got.grouped()
        ? "It sets thousands apart, in a year too."
        : "Check how it reads.";
  }
}
