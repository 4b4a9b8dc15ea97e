package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A translation that asks for an argument which its key does not take. */
final class PlaceholderMismatchCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .filter(each -> !each.isBase() || !each.alternativeLabel().isEmpty())
        // A conflict in the base text is reported there alone.
        .filter(each -> each.signature().findMismatches(each.definition().text()).isEmpty())
        .flatMap(each -> findMismatch(each).stream());
  }

  private static Optional<Finding> findMismatch(EntryComparison each) {
    Signature signature = each.signature();
    List<Text.RequiredArgument> misfits = signature.findMismatches(each.entry().text());
    if (misfits.isEmpty()) {
      return Optional.empty();
    }
    Text.RequiredArgument demand = misfits.get(0);
    TextSpan span = demand.use().span();
    if (!each.alternativeLabel().isEmpty()) {
      String wanted = signature.typeAt(demand.argument()).description();
      return Optional.of(
          each.createFinding(
              CheckProblems.WRONG_TYPE_IN_ALTERNATIVE,
              span.position(),
              demand.argument(),
              wanted,
              each.alternativeLabel()));
    }
    Optional<String> reordered = suggestNumberedPlaceholders(each.entry().text(), signature);
    if (reordered.isPresent()) {
      return Optional.of(
          each.createFinding(
              CheckProblems.SWAPPED_PLACEHOLDERS, span.position(), reordered.get(), each.locale()));
    }
    ArgumentType given = signature.typeAt(demand.argument());
    return Optional.of(
        each.createFinding(
            given == ArgumentType.UNUSED ? CheckProblems.EXTRA_ARGUMENT : CheckProblems.WRONG_TYPE,
            span.position(),
            each.entry().text().syntax().argumentLabel(demand.use(), demand.argument()),
            given.description(),
            span.text().isEmpty() ? "a plural" : span.text(),
            each.base().text().syntax().write(each.base().text()),
            each.locale(),
            TextQueries.allPlurals(each.entry().text()).isEmpty()
                ? ""
                : each.entry().text().syntax().pluralFallbackNote()));
  }

  /** The placeholders as they should be written, if only their order is wrong. */
  private static Optional<String> suggestNumberedPlaceholders(Text text, Signature signature) {
    List<Segment.Placeholder> placeholders = TextQueries.topLevelPlaceholders(text);
    List<Integer> free = new ArrayList<>();
    IntStream.rangeClosed(1, signature.parameters().size()).forEach(free::add);
    List<String> written = new ArrayList<>();
    for (Segment.Placeholder placeholder : placeholders) {
      Optional<Integer> position =
          free.stream()
              .filter(it -> signature.typeAt(it).isCompatibleWith(placeholder.style().type()))
              .findFirst();
      if (position.isEmpty() || placeholder.numbered()) {
        return Optional.empty();
      }
      free.remove(position.get());
      written.add(text.syntax().writeNumbered(placeholder, position.get()));
    }
    boolean whole = free.isEmpty() && !written.isEmpty() && TextQueries.allPlurals(text).isEmpty();
    return whole ? Optional.of(String.join(", ", written)) : Optional.empty();
  }
}
