package dev.l10ngen.core.convert;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.format.ConversionTarget;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.FormatSpec;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Says one key's text for one locale in the target's terms.
 *
 * @param textLocale the one that the text is written in
 * @param readerLocale the locale that it is written for
 */
record TextConverter(
    ConversionTarget target,
    ArgumentFormats argumentFormats,
    ConversionLosses losses,
    String key,
    Locale textLocale,
    Locale readerLocale) {

  /** {@code count} is the argument that makes the key a plural as a whole, or 0. */
  Text convert(Text text, int count) {
    return count == 0
        ? convertSegments(text, text.segments())
        : createText(text, List.of(convertPlural(text, text.segments(), count)));
  }

  private Text convertSegments(Text origin, List<Segment> source) {
    List<Segment> segments = new ArrayList<>(source.size());
    source.forEach(segment -> addSegment(origin, segment, segments));
    return createText(origin, segments);
  }

  private Text createText(Text origin, List<Segment> segments) {
    Text draft = new Text(origin.source(), segments, target.syntax());
    return new Text(
        new SourceText(target.writeText(draft), origin.source().position()),
        segments,
        target.syntax());
  }

  private void addSegment(Text origin, Segment segment, List<Segment> segments) {
    if (segment instanceof Segment.Placeholder placeholder) {
      segments.add(convertPlaceholder(placeholder));
    } else if (segment instanceof Segment.Plural plural) {
      addPlural(origin, plural, segments);
    } else if (segment instanceof Segment.ListItemEnd) {
      segments.add(segment);
    } else {
      // Escapes and quotations depend on what stands beside them, so neighbours are joined.
      String text = ((Segment.FixedText) segment).text();
      int last = segments.size() - 1;
      if (last >= 0 && segments.get(last) instanceof Segment.Literal before) {
        segments.set(last, new Segment.Literal(before.text() + text));
      } else if (!text.isEmpty()) {
        segments.add(new Segment.Literal(text));
      }
    }
  }

  private void addPlural(Text origin, Segment.Plural plural, List<Segment> segments) {
    boolean counts =
        PluralResolver.isSelectedByNumber(plural) && argumentFormats.isNumber(plural.argument());
    if (target.supports(plural)) {
      segments.add(plural.mapTexts(text -> convertSegments(text, text.segments())));
    } else if (counts && !target.capabilities().requiresWholeTextPlural()) {
      segments.add(convertPlural(origin, List.of(plural), plural.argument()));
    } else {
      if (plural.texts().size() > 1) {
        String by =
            switch (plural.style().selectorKind()) {
              case KEYWORD -> "a keyword";
              case ORDINAL -> "a number's rank";
              case COUNT, RANGE -> counts ? "a second number" : "what its base text takes as text";
            };
        losses.add(
            ConversionLosses.UNSUPPORTED_SELECTOR,
            plural.argument(),
            key,
            textLocale,
            plural.span().position(),
            by,
            plural.other().source().text());
      }
      plural.other().segments().forEach(it -> addSegment(origin, it, segments));
    }
  }

  private Segment.Plural convertPlural(Text origin, List<Segment> source, int argument) {
    FormatSpec look = argumentFormats.specOf(argument);
    ArgumentStyle style = target.pluralStyleFor(look);
    PluralResolver picks = new PluralResolver(argument, textLocale, readerLocale);
    PluralConverter recount =
        new PluralConverter(source, picks, segments -> convertSegments(origin, segments))
            .computeVariants(
                target.capabilities().exactCaseLimit(), style.hasExplicitZeroVariant());
    Position position = origin.source().position();
    Map.Entry<Integer, Text> lost = recount.substitutedTexts.firstEntry();
    if (lost != null) {
      losses.add(
          ConversionLosses.UNSUPPORTED_EXACT_NUMBER,
          readerLocale,
          key,
          textLocale,
          position,
          lost.getKey(),
          lost.getValue().source().text(),
          readerLocale);
    }
    if (look.notation().family() == FormatSpec.Notation.DECIMAL && style.type().isWholeNumber()) {
      losses.add(ConversionLosses.FRACTIONAL_COUNT, "", key, textLocale, position);
    }
    String name =
        origin.argumentUses().stream()
            .filter(it -> it.argument() == argument)
            .map(Segment.ArgumentUse::name)
            .findFirst()
            .orElse("");
    return new Segment.Plural(
        argument,
        style,
        name,
        true,
        new TextSpan(origin.source(), 0, 0),
        false,
        recount.cases,
        recount.variants);
  }

  private Segment.Placeholder convertPlaceholder(Segment.Placeholder source) {
    if (target.supports(source)) {
      return withStyle(source, source.style());
    }
    FormatSpec wanted = argumentFormats.adapt(source.style().formatSpec(), source.argument());
    Segment.Placeholder made = withStyle(source, target.styleFor(wanted));
    FormatSpec got = made.style().formatSpec();
    boolean bothPlain = isPlainText(wanted) && isPlainText(got);
    if (!wanted.exact() || !(bothPlain || wanted.equals(got))) {
      String written =
          target.writeText(new Text(source.span().source(), List.of(made), target.syntax()));
      losses.add(
          ConversionLosses.INEXACT_PLACEHOLDER,
          List.of(source.argument(), source.style().formatSpec()),
          key,
          textLocale,
          source.span().position(),
          source.span().text(),
          written,
          adviceFor(source.style().formatSpec(), wanted, got));
    }
    return made;
  }

  private static Segment.Placeholder withStyle(Segment.Placeholder source, ArgumentStyle style) {
    return new Segment.Placeholder(source.argument(), style, source.name(), true, source.span());
  }

  private static boolean isPlainText(FormatSpec look) {
    return (look.notation() == FormatSpec.Notation.TEXT
            || look.notation() == FormatSpec.Notation.CHARACTER)
        && look.width() == 0
        && look.maxPrecision() == 0;
  }

  private static String adviceFor(FormatSpec own, FormatSpec wanted, FormatSpec got) {
    if (wanted.notation() == FormatSpec.Notation.TEXT) {
      return "Pass it as the text to show.";
    }
    if (own.notation() == FormatSpec.Notation.NUMBER
        && got.notation() == FormatSpec.Notation.INTEGER) {
      return "It takes whole numbers.";
    }
    return wanted.exact() && !wanted.grouped() && got.grouped()
        ? "It sets thousands apart, in a year too."
        : "Check how it reads.";
  }
}
