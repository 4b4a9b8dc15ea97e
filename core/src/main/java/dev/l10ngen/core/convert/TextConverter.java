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
import java.util.NavigableSet;

/**
 * Converts one key's text in one locale to the placeholders and plurals of the target platform.
 *
 * @param textLocale the locale that the text is written in
 * @param readerLocale the locale that the text is converted for, which differs for an inherited
 *     text
 */
record TextConverter(
    ConversionTarget target,
    ArgumentFormats argumentFormats,
    ConversionLosses losses,
    String key,
    Locale textLocale,
    Locale readerLocale) {
  private static final int MAX_RANGES = 6;

  /**
   * Returns the text in the target's syntax.
   *
   * @param countArgument the argument by which the whole text must become a plural, or 0 for none
   */
  Text convert(Text text, int countArgument) {
    return countArgument == 0
        ? convertSegments(text, text.segments())
        : createText(text, List.of(convertPlural(text, text.segments(), countArgument)));
  }

  private Text convertSegments(Text original, List<Segment> source) {
    List<Segment> segments = new ArrayList<>(source.size());
    source.forEach(segment -> addSegment(original, segment, segments));
    return createText(original, segments);
  }

  private Text createText(Text original, List<Segment> segments) {
    Text draft = new Text(original.source(), segments, target.syntax());
    return new Text(
        new SourceText(target.writeText(draft), original.source().position()),
        segments,
        target.syntax());
  }

  private void addSegment(Text original, Segment segment, List<Segment> segments) {
    if (segment instanceof Segment.Placeholder placeholder) {
      segments.add(convertPlaceholder(placeholder));
    } else if (segment instanceof Segment.Plural plural) {
      addPlural(original, plural, segments);
    } else if (segment instanceof Segment.ListItemEnd) {
      segments.add(segment);
    } else {
      // Escaping and quoting depend on the neighbouring characters, so adjacent literals are
      // joined.
      String text = ((Segment.FixedText) segment).text();
      int last = segments.size() - 1;
      if (last >= 0 && segments.get(last) instanceof Segment.Literal previous) {
        segments.set(last, new Segment.Literal(previous.text() + text));
      } else if (!text.isEmpty()) {
        segments.add(new Segment.Literal(text));
      }
    }
  }

  private void addPlural(Text original, Segment.Plural plural, List<Segment> segments) {
    boolean isNumeric =
        PluralResolver.isSelectedByNumber(plural) && argumentFormats.isNumber(plural.argument());
    if (target.supports(plural)) {
      segments.add(plural.mapTexts(text -> convertSegments(text, text.segments())));
    } else if (isNumeric && !target.capabilities().requiresWholeTextPlural()) {
      segments.add(convertPlural(original, List.of(plural), plural.argument()));
    } else {
      if (plural.texts().size() > 1) {
        String selectorDescription =
            switch (plural.style().selectorKind()) {
              case KEYWORD -> "a keyword";
              case ORDINAL -> "an ordinal number";
              case COUNT, RANGE ->
                  isNumeric ? "a second number" : "an argument that is a string in the base text";
            };
        losses.add(
            ConversionLosses.UNSUPPORTED_SELECTOR,
            plural.argument(),
            key,
            textLocale,
            plural.span().position(),
            selectorDescription,
            plural.other().source().text());
      }
      plural.other().segments().forEach(it -> addSegment(original, it, segments));
    }
  }

  private Segment.Plural convertPlural(Text original, List<Segment> source, int argument) {
    FormatSpec spec = argumentFormats.specOf(argument);
    ArgumentStyle style = target.pluralStyleFor(spec);
    PluralResolver resolver = new PluralResolver(argument, textLocale, readerLocale);
    PluralConverter converter =
        new PluralConverter(source, resolver, segments -> convertSegments(original, segments))
            .computeVariants(
                target.capabilities().exactCaseLimit(), style.hasExplicitZeroVariant());
    Position position = original.source().position();
    Map.Entry<Integer, Text> firstSubstitution = converter.substitutedTexts.firstEntry();
    if (firstSubstitution != null) {
      losses.add(
          ConversionLosses.UNSUPPORTED_EXACT_NUMBER,
          readerLocale,
          key,
          textLocale,
          position,
          describeNumbers(converter.substitutedTexts.navigableKeySet()),
          firstSubstitution.getValue().source().text(),
          readerLocale);
    }
    converter.unreachedTexts.forEach(
        it ->
            losses.add(
                ConversionLosses.UNREACHABLE_RANGE,
                it.source().text(),
                key,
                textLocale,
                position,
                it.source().text()));
    if (spec.notation().family() == FormatSpec.Notation.DECIMAL && style.type().isWholeNumber()) {
      losses.add(ConversionLosses.FRACTIONAL_COUNT, "", key, textLocale, position);
    }
    String name =
        original.argumentUses().stream()
            .filter(it -> it.argument() == argument)
            .map(Segment.ArgumentUse::name)
            .findFirst()
            .orElse("");
    return new Segment.Plural(
        argument,
        style,
        name,
        true,
        new TextSpan(original.source(), 0, 0),
        false,
        converter.cases,
        converter.variants);
  }

  private Segment.Placeholder convertPlaceholder(Segment.Placeholder source) {
    if (target.supports(source)) {
      return withStyle(source, source.style());
    }
    FormatSpec wanted = argumentFormats.adapt(source.style().formatSpec(), source.argument());
    Segment.Placeholder converted = withStyle(source, target.styleFor(wanted));
    FormatSpec actual = converted.style().formatSpec();
    boolean bothPlain = isPlainText(wanted) && isPlainText(actual);
    if (!wanted.exact() || !(bothPlain || wanted.equals(actual))) {
      String written =
          target.writeText(new Text(source.span().source(), List.of(converted), target.syntax()));
      losses.add(
          ConversionLosses.INEXACT_PLACEHOLDER,
          List.of(source.argument(), source.style().formatSpec()),
          key,
          textLocale,
          source.span().position(),
          source.span().text(),
          written,
          adviceFor(source.style().formatSpec(), wanted, actual));
    }
    return converted;
  }

  private static Segment.Placeholder withStyle(Segment.Placeholder source, ArgumentStyle style) {
    return new Segment.Placeholder(source.argument(), style, source.name(), true, source.span());
  }

  private static boolean isPlainText(FormatSpec spec) {
    return (spec.notation() == FormatSpec.Notation.TEXT
            || spec.notation() == FormatSpec.Notation.CHARACTER)
        && spec.width() == 0
        && spec.maxPrecision() == 0;
  }

  private static String adviceFor(FormatSpec sourceSpec, FormatSpec wanted, FormatSpec actual) {
    if (wanted.notation() == FormatSpec.Notation.TEXT) {
      return "Format the value in your code, and pass it as a string.";
    }
    if (sourceSpec.notation() == FormatSpec.Notation.NUMBER
        && actual.notation() == FormatSpec.Notation.INTEGER) {
      return "The converted placeholder accepts only whole numbers.";
    }
    if (!wanted.exact()
        || wanted.grouped() == actual.grouped()
        || actual.notation() == FormatSpec.Notation.TEXT
        || wanted.minPrecision() != actual.minPrecision()) {
      return "Check the formatted result.";
    }
    return actual.grouped()
        ? "The converted placeholder adds thousands separators, even to a year."
        : "The converted placeholder shows no thousands separators.";
  }

  /** Describes sample numbers by their first ranges, as in "the numbers 0, 2 to 4". */
  private static String describeNumbers(NavigableSet<Integer> numbers) {
    List<String> ranges = new ArrayList<>();
    for (int first : numbers.headSet(PluralConverter.CONSECUTIVE_SAMPLES)) {
      int last = first;
      while (!numbers.contains(first - 1) && numbers.contains(last + 1)) {
        last++;
      }
      if (!numbers.contains(first - 1)) {
        ranges.add(last == first ? Integer.toString(first) : first + " to " + last);
      }
    }
    if (numbers.last() >= PluralConverter.CONSECUTIVE_SAMPLES) {
      ranges.add(
          "at least some from " + numbers.ceiling(PluralConverter.CONSECUTIVE_SAMPLES) + " up");
    }
    String listed =
        ranges.size() > MAX_RANGES
            ? String.join(", ", ranges.subList(0, MAX_RANGES)) + " and more"
            : String.join(", ", ranges);
    return (numbers.size() == 1 ? "the number " : "the numbers ") + listed;
  }
}
