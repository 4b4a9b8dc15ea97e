package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Span;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A translation that asks for an argument which its key does not take. */
final class PlaceholderMismatch implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream()
        .filter(each -> !each.isBase() || !each.alternative().isEmpty())
        // A conflict in the base text is reported there alone.
        .filter(each -> each.signature().misfits(each.definition().text()).isEmpty())
        .flatMap(each -> mismatch(each).stream());
  }

  private static Optional<Finding> mismatch(Comparison each) {
    Signature signature = each.signature();
    List<Text.Demand> misfits = signature.misfits(each.entry().text());
    if (misfits.isEmpty()) {
      return Optional.empty();
    }
    Text.Demand demand = misfits.get(0);
    Span span = demand.use().span();
    if (!each.alternative().isEmpty()) {
      String wanted = signature.typeAt(demand.argument()).description();
      return Optional.of(
          each.finding(
              CheckProblems.WRONG_ELSEWHERE,
              span.position(),
              demand.argument(),
              wanted,
              each.alternative()));
    }
    Optional<String> reordered = withPositions(each.entry().text(), signature);
    if (reordered.isPresent()) {
      return Optional.of(
          each.finding(CheckProblems.SWAPPED, span.position(), reordered.get(), each.locale()));
    }
    ArgumentType given = signature.typeAt(demand.argument());
    return Optional.of(
        each.finding(
            given == ArgumentType.UNUSED ? CheckProblems.EXTRA_ARGUMENT : CheckProblems.WRONG_TYPE,
            span.position(),
            each.entry().text().syntax().label(demand.use(), demand.argument()),
            given.description(),
            span.text().isEmpty() ? "a plural" : span.text(),
            each.base().text().syntax().write(each.base().text()),
            each.locale(),
            Texts.plurals(each.entry().text()).isEmpty()
                ? ""
                : each.entry().text().syntax().pluralCaveat()));
  }

  /** The placeholders as they should be written, if only their order is wrong. */
  private static Optional<String> withPositions(Text text, Signature signature) {
    List<Segment.Placeholder> placeholders = Texts.placeholders(text);
    List<Integer> free = new ArrayList<>();
    IntStream.rangeClosed(1, signature.parameters().size()).forEach(free::add);
    List<String> written = new ArrayList<>();
    for (Segment.Placeholder placeholder : placeholders) {
      Optional<Integer> position =
          free.stream()
              .filter(it -> signature.typeAt(it).agreesWith(placeholder.style().type()))
              .findFirst();
      if (position.isEmpty() || placeholder.numbered()) {
        return Optional.empty();
      }
      free.remove(position.get());
      written.add(text.syntax().numbered(placeholder, position.get()));
    }
    boolean whole = free.isEmpty() && !written.isEmpty() && Texts.plurals(text).isEmpty();
    return whole ? Optional.of(String.join(", ", written)) : Optional.empty();
  }
}
