package dev.l10ngen.processor.kinds.strings.apple.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.check.Check;
import dev.l10ngen.processor.kinds.strings.check.Comparison;
import dev.l10ngen.processor.kinds.strings.check.Survey;
import dev.l10ngen.processor.kinds.strings.check.Texts;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text that we read as its author meant it, and Foundation may not. Each gets one finding. */
public final class PlaceholderStyle implements Check {
  /** Nobody pads an object by a few characters, or anything to the width of one. */
  private static final Pattern DOLLARLESS = Pattern.compile("%[1-9]@|%1l{0,2}[dius]");

  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream().flatMap(each -> slip(each).stream());
  }

  private static Optional<Finding> slip(Comparison each) {
    Signature signature = each.signature();
    Text text = each.entry().text();
    Optional<Finding> slip = inText(each, text, !signature.parameters().isEmpty());
    for (Segment.Plural plural : Texts.plurals(text)) {
      for (Text variant : plural.variants().values()) {
        slip = slip.or(() -> inText(each, variant, true));
        // A variable's variants have a numbering of their own; a catalog's are whole texts.
        slip =
            slip.or(
                () ->
                    plural.name().isEmpty()
                        ? mixed(each, variant)
                        : beforeCount(each, plural, variant));
      }
    }
    return slip.or(() -> mixed(each, text)).or(() -> skipped(each, signature));
  }

  private static Optional<Finding> inText(Comparison each, Text text, boolean takesArguments) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.LooseSign prose) {
        Span span = prose.span();
        if (span.quote().text().startsWith("%0$", span.start())) {
          return Optional.of(each.finding(StyleProblems.POSITION_ZERO, span.position()));
        }
        // Without arguments, nobody passes the text to a formatter.
        if (takesArguments) {
          return Optional.of(each.finding(StyleProblems.PROSE_PERCENT, span.position()));
        }
      } else if (segment instanceof Segment.Use use && takesArguments) {
        String written = use.span().text();
        if (!written.isEmpty() && (written.charAt(0) != '%' || written.charAt(1) == ' ')) {
          String meant = "%" + written.substring(1).strip();
          return Optional.of(
              each.finding(StyleProblems.MISTYPED, use.span().position(), written, meant));
        }
        if (DOLLARLESS.matcher(written).matches()) {
          String meant = written.substring(0, 2) + "$" + written.substring(2);
          return Optional.of(
              each.finding(StyleProblems.NO_DOLLAR, use.span().position(), written, meant));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> mixed(Comparison each, Text text) {
    Segment.Placeholder positional = null;
    Segment.Placeholder plain = null;
    for (Segment.Placeholder placeholder : Texts.placeholders(text)) {
      positional = positional == null && placeholder.numbered() ? placeholder : positional;
      plain = plain == null && !placeholder.numbered() ? placeholder : plain;
    }
    return positional == null || plain == null
        ? Optional.empty()
        : Optional.of(
            each.finding(
                StyleProblems.MIXED,
                plain.span().position(),
                positional.span().text(),
                plain.span().text()));
  }

  private static Optional<Finding> beforeCount(
      Comparison each, Segment.Plural plural, Text variant) {
    List<Segment.Use> plain =
        variant.segments().stream()
            .filter(Segment.Use.class::isInstance)
            .map(Segment.Use.class::cast)
            .filter(it -> !it.numbered())
            .toList();
    if (plain.isEmpty() || plain.get(0).argument() == plural.argument() || !each.fits()) {
      return Optional.empty();
    }
    Span span = plain.get(0).span();
    return Optional.of(each.finding(StyleProblems.BEFORE_COUNT, span.position(), span.text()));
  }

  /** Only in the base: a translation that skips a position has dropped an argument. */
  private static Optional<Finding> skipped(Comparison each, Signature signature) {
    for (int position = 1; each.isBase() && position <= signature.parameters().size(); position++) {
      if (signature.typeAt(position) == ArgumentType.UNUSED) {
        return Optional.of(
            each.finding(StyleProblems.SKIPPED, each.entry().text().source().position(), position));
      }
    }
    return Optional.empty();
  }
}
