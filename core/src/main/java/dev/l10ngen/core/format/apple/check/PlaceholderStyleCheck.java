package dev.l10ngen.core.format.apple.check;

import dev.l10ngen.core.check.EntryComparison;
import dev.l10ngen.core.check.TableCheck;
import dev.l10ngen.core.check.TableComparison;
import dev.l10ngen.core.check.TextQueries;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text that we read as its author meant it, and Foundation may not. Each gets one finding. */
public final class PlaceholderStyleCheck implements TableCheck {
  /** Nobody pads an object by a few characters, or anything to the width of one. */
  private static final Pattern POSITION_WITHOUT_DOLLAR = Pattern.compile("%[1-9]@|%1l{0,2}[dius]");

  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .flatMap(each -> findFirstProblem(each).stream());
  }

  private static Optional<Finding> findFirstProblem(EntryComparison each) {
    Signature signature = each.signature();
    Text text = each.entry().text();
    Optional<Finding> slip =
        findMalformedPlaceholder(each, text, !signature.parameters().isEmpty());
    for (Segment.Plural plural : TextQueries.allPlurals(text)) {
      for (Text variant : plural.variants().values()) {
        slip = slip.or(() -> findMalformedPlaceholder(each, variant, true));
        // A variable's variants have a numbering of their own; a catalog's are whole texts.
        slip =
            slip.or(
                () ->
                    plural.name().isEmpty()
                        ? findMixedPositions(each, variant)
                        : findPlaceholderBeforeCount(each, plural, variant));
      }
    }
    return slip.or(() -> findMixedPositions(each, text))
        .or(() -> findSkippedPosition(each, signature));
  }

  private static Optional<Finding> findMalformedPlaceholder(
      EntryComparison each, Text text, boolean takesArguments) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.StrayMarker prose) {
        TextSpan span = prose.span();
        if (span.source().text().startsWith("%0$", span.start())) {
          return Optional.of(
              each.createFinding(PlaceholderStyleProblems.POSITION_ZERO, span.position()));
        }
        // Without arguments, nobody passes the text to a formatter.
        if (takesArguments) {
          return Optional.of(
              each.createFinding(PlaceholderStyleProblems.UNESCAPED_PERCENT, span.position()));
        }
      } else if (segment instanceof Segment.ArgumentUse use && takesArguments) {
        String written = use.span().text();
        if (!written.isEmpty() && (written.charAt(0) != '%' || written.charAt(1) == ' ')) {
          String meant = "%" + written.substring(1).strip();
          return Optional.of(
              each.createFinding(
                  PlaceholderStyleProblems.MISTYPED_PLACEHOLDER,
                  use.span().position(),
                  written,
                  meant));
        }
        if (POSITION_WITHOUT_DOLLAR.matcher(written).matches()) {
          String meant = written.substring(0, 2) + "$" + written.substring(2);
          return Optional.of(
              each.createFinding(
                  PlaceholderStyleProblems.MISSING_DOLLAR, use.span().position(), written, meant));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> findMixedPositions(EntryComparison each, Text text) {
    Segment.Placeholder positional = null;
    Segment.Placeholder plain = null;
    for (Segment.Placeholder placeholder : TextQueries.topLevelPlaceholders(text)) {
      positional = positional == null && placeholder.numbered() ? placeholder : positional;
      plain = plain == null && !placeholder.numbered() ? placeholder : plain;
    }
    return positional == null || plain == null
        ? Optional.empty()
        : Optional.of(
            each.createFinding(
                PlaceholderStyleProblems.MIXED_POSITIONS,
                plain.span().position(),
                positional.span().text(),
                plain.span().text()));
  }

  private static Optional<Finding> findPlaceholderBeforeCount(
      EntryComparison each, Segment.Plural plural, Text variant) {
    List<Segment.ArgumentUse> plain =
        variant.segments().stream()
            .filter(Segment.ArgumentUse.class::isInstance)
            .map(Segment.ArgumentUse.class::cast)
            .filter(it -> !it.numbered())
            .toList();
    if (plain.isEmpty()
        || plain.get(0).argument() == plural.argument()
        || !each.matchesSignature()) {
      return Optional.empty();
    }
    TextSpan span = plain.get(0).span();
    return Optional.of(
        each.createFinding(
            PlaceholderStyleProblems.PLACEHOLDER_BEFORE_COUNT, span.position(), span.text()));
  }

  /** Only in the base: a translation that skips a position has dropped an argument. */
  private static Optional<Finding> findSkippedPosition(EntryComparison each, Signature signature) {
    for (int position = 1; each.isBase() && position <= signature.parameters().size(); position++) {
      if (signature.typeAt(position) == ArgumentType.UNUSED) {
        return Optional.of(
            each.createFinding(
                PlaceholderStyleProblems.SKIPPED_POSITION,
                each.entry().text().source().position(),
                position));
      }
    }
    return Optional.empty();
  }
}
