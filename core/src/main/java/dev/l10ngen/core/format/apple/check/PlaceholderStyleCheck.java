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

/**
 * Reports placeholders that L10nGen reads as their author intended but Foundation may not, such as
 * {@code %1@} for {@code %1$@}. Each text gets at most one finding.
 */
public final class PlaceholderStyleCheck implements TableCheck {
  /**
   * Matches a width that must be a mistyped position: nobody pads an object to a few characters, or
   * any value to a width of one.
   */
  private static final Pattern POSITION_WITHOUT_DOLLAR = Pattern.compile("%[1-9]@|%1l{0,2}[dius]");

  @Override
  public Stream<Finding> run(TableComparison table) {
    return table.comparisonsWithPlaceholders().stream()
        .flatMap(comparison -> findFirstProblem(comparison).stream());
  }

  private static Optional<Finding> findFirstProblem(EntryComparison comparison) {
    Signature signature = comparison.signature();
    Text text = comparison.entry().text();
    Optional<Finding> finding =
        findMalformedPlaceholder(comparison, text, !signature.parameters().isEmpty());
    for (Segment.Plural plural : TextQueries.allPlurals(text)) {
      for (Text variant : plural.variants().values()) {
        finding = finding.or(() -> findMalformedPlaceholder(comparison, variant, true));
        // The variants of a named variable are numbered relative to its count, whereas those of a
        // catalog's top-level plural are complete texts.
        finding =
            finding.or(
                () ->
                    plural.name().isEmpty()
                        ? findMixedPositions(comparison, variant)
                        : findPlaceholderBeforeCount(comparison, plural, variant));
      }
    }
    return finding
        .or(() -> findMixedPositions(comparison, text))
        .or(() -> findSkippedPosition(comparison, signature));
  }

  private static Optional<Finding> findMalformedPlaceholder(
      EntryComparison comparison, Text text, boolean takesArguments) {
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.StrayMarker strayPercent) {
        TextSpan span = strayPercent.span();
        if (span.source().text().startsWith("%0$", span.start())) {
          return Optional.of(
              comparison.createFinding(PlaceholderStyleProblems.POSITION_ZERO, span.position()));
        }
        // A text without arguments is never passed to a formatter, so its percent signs are safe.
        if (takesArguments) {
          return Optional.of(
              comparison.createFinding(
                  PlaceholderStyleProblems.UNESCAPED_PERCENT, span.position()));
        }
      } else if (segment instanceof Segment.ArgumentUse use && takesArguments) {
        String written = use.span().text();
        if (!written.isEmpty() && (written.charAt(0) != '%' || written.charAt(1) == ' ')) {
          String corrected = "%" + written.substring(1).strip();
          return Optional.of(
              comparison.createFinding(
                  PlaceholderStyleProblems.MISTYPED_PLACEHOLDER,
                  use.span().position(),
                  written,
                  corrected));
        }
        if (POSITION_WITHOUT_DOLLAR.matcher(written).matches()) {
          String corrected = written.substring(0, 2) + "$" + written.substring(2);
          return Optional.of(
              comparison.createFinding(
                  PlaceholderStyleProblems.MISSING_DOLLAR,
                  use.span().position(),
                  written,
                  corrected));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> findMixedPositions(EntryComparison comparison, Text text) {
    Segment.Placeholder numbered = null;
    Segment.Placeholder unnumbered = null;
    for (Segment.Placeholder placeholder : TextQueries.topLevelPlaceholders(text)) {
      numbered = numbered == null && placeholder.numbered() ? placeholder : numbered;
      unnumbered = unnumbered == null && !placeholder.numbered() ? placeholder : unnumbered;
    }
    return numbered == null || unnumbered == null
        ? Optional.empty()
        : Optional.of(
            comparison.createFinding(
                PlaceholderStyleProblems.MIXED_POSITIONS,
                unnumbered.span().position(),
                numbered.span().text(),
                unnumbered.span().text()));
  }

  private static Optional<Finding> findPlaceholderBeforeCount(
      EntryComparison comparison, Segment.Plural plural, Text variant) {
    List<Segment.ArgumentUse> unnumbered =
        variant.segments().stream()
            .filter(Segment.ArgumentUse.class::isInstance)
            .map(Segment.ArgumentUse.class::cast)
            .filter(it -> !it.numbered())
            .toList();
    if (unnumbered.isEmpty()
        || unnumbered.get(0).argument() == plural.argument()
        || !comparison.matchesSignature()) {
      return Optional.empty();
    }
    TextSpan span = unnumbered.get(0).span();
    return Optional.of(
        comparison.createFinding(
            PlaceholderStyleProblems.PLACEHOLDER_BEFORE_COUNT, span.position(), span.text()));
  }

  /**
   * Finds a gap in the positions of a base text. In a translation, a gap is a dropped argument and
   * is not reported here.
   */
  private static Optional<Finding> findSkippedPosition(
      EntryComparison comparison, Signature signature) {
    for (int position = 1;
        comparison.isBase() && position <= signature.parameters().size();
        position++) {
      if (signature.typeAt(position) == ArgumentType.UNUSED) {
        return Optional.of(
            comparison.createFinding(
                PlaceholderStyleProblems.SKIPPED_POSITION,
                comparison.entry().text().source().position(),
                position));
      }
    }
    return Optional.empty();
  }
}
