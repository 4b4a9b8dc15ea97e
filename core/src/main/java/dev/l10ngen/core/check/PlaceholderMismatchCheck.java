package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.TextSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reports translations whose placeholders need an argument that the key does not have, or has with
 * another type.
 */
final class PlaceholderMismatchCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisonsWithPlaceholders().stream()
        .filter(comparison -> !comparison.isBase() || !comparison.alternativeLabel().isEmpty())
        .filter(comparison -> !comparison.hasBlankBaseWithoutArguments())
        // A conflict within the base text is reported only for the base.
        .filter(
            comparison ->
                comparison.signature().findMismatches(comparison.definition().text()).isEmpty())
        .flatMap(
            comparison ->
                findMismatch(comparison, tableComparison.table())
                    .or(() -> findRenamedCase(comparison))
                    .or(() -> findRetypedCount(comparison))
                    .stream());
  }

  private static Optional<Finding> findMismatch(EntryComparison comparison, StringTable table) {
    Signature signature = comparison.signature();
    List<Text.RequiredArgument> mismatches = signature.findMismatches(comparison.entry().text());
    if (mismatches.isEmpty()) {
      return Optional.empty();
    }
    Text.RequiredArgument mismatch = mismatches.get(0);
    TextSpan span = mismatch.use().span();
    if (!comparison.alternativeLabel().isEmpty()) {
      String expectedType = signature.typeAt(mismatch.argument()).description();
      return Optional.of(
          comparison.createFinding(
              CheckProblems.WRONG_TYPE_IN_ALTERNATIVE,
              span.position(),
              mismatch.argument(),
              expectedType,
              comparison.alternativeLabel()));
    }
    Optional<String> reordered = suggestNumberedPlaceholders(comparison.entry().text(), signature);
    if (reordered.isPresent()) {
      return Optional.of(
          comparison.createFinding(
              CheckProblems.SWAPPED_PLACEHOLDERS,
              span.position(),
              reordered.get(),
              comparison.locale()));
    }
    Signature.Parameter parameter = signature.parameterAt(mismatch.argument());
    if (parameter.declaredType().filter(it -> !mismatch.accepts(it)).isPresent()) {
      return Optional.of(
          comparison.createFinding(
              CheckProblems.WRONG_DECLARED_TYPE,
              span.position(),
              mismatch.describeUse(),
              mismatch.describeValue(),
              parameter.declaration().orElseThrow(),
              comparison.locale()));
    }
    ArgumentType declaredType = parameter.type();
    if (table.bundle().isPresent()
        && signature.lacksOnlyExtraArguments(comparison.entry().text())) {
      return Optional.of(
          comparison.createFinding(
              CheckProblems.UNDECLARED_ARGUMENT,
              span.position(),
              comparison.entry().text().syntax().argumentLabel(mismatch.use(), mismatch.argument()),
              "",
              span.text().isEmpty() ? "a plural" : span.text(),
              comparison.base().displayText(),
              comparison.locale(),
              suggestDirective(signature, comparison.entry().text())));
    }
    return Optional.of(
        comparison.createFinding(
            declaredType == ArgumentType.UNUSED
                ? CheckProblems.EXTRA_ARGUMENT
                : CheckProblems.WRONG_TYPE,
            span.position(),
            comparison.entry().text().syntax().argumentLabel(mismatch.use(), mismatch.argument()),
            declaredType.description(),
            span.text().isEmpty() ? "a plural" : span.text(),
            comparison.base().text().syntax().write(comparison.base().text()),
            comparison.locale(),
            TextQueries.allPlurals(comparison.entry().text()).isEmpty()
                ? ""
                : comparison.entry().text().syntax().pluralFallbackNote()));
  }

  /**
   * Finds {@code %d} for a count that the base shows only with {@code %s}. Android takes the count
   * apart from the arguments, so the code may pass a formatted number there.
   */
  private static Optional<Finding> findRetypedCount(EntryComparison comparison) {
    Set<Integer> untypedCounts =
        TextQueries.allPlurals(comparison.base().text()).stream()
            .map(Segment.Plural::argument)
            .distinct()
            .filter(it -> isUntyped(comparison, it))
            .collect(Collectors.toSet());
    for (Segment.ArgumentUse use : comparison.entry().text().argumentUses()) {
      if (use instanceof Segment.Placeholder
          && !use.style().isLenient()
          && !use.style().showsAnyValue()
          && use.style().type() != ArgumentType.ANY
          && untypedCounts.contains(use.argument())) {
        return Optional.of(
            comparison.createFinding(
                CheckProblems.RETYPED_COUNT,
                use.span().position(),
                use.span().text(),
                comparison.base().displayText()));
      }
    }
    return Optional.empty();
  }

  private static boolean isUntyped(EntryComparison comparison, int argument) {
    return comparison.signature().parameterAt(argument).declaredType().isEmpty()
        && comparison.base().text().argumentUses().stream()
            .filter(it -> it instanceof Segment.Placeholder && it.argument() == argument)
            .map(it -> it.style().type())
            .collect(Collectors.toSet())
            .equals(Set.of(ArgumentType.ANY));
  }

  private static String suggestDirective(Signature signature, Text text) {
    List<String> parameters = new ArrayList<>();
    for (Signature.Parameter parameter : signature.mergeWith(Signature.of(text)).parameters()) {
      String name = parameter.name().isEmpty() ? "p" + (parameters.size() + 1) : parameter.name();
      parameters.add(
          parameter
              .declaration()
              .map(Object::toString)
              .orElse(parameters.size() < signature.parameters().size() ? name : "Object " + name));
    }
    return "l10ngen:params " + String.join(", ", parameters);
  }

  /**
   * Finds a select whose keywords were translated. A language may add a case, but then it keeps
   * those of the base too.
   */
  private static Optional<Finding> findRenamedCase(EntryComparison comparison) {
    for (Segment.Plural select : TextQueries.allPlurals(comparison.entry().text())) {
      // The cases of a declared enum are checked against its constants instead.
      if (select.style().type() == ArgumentType.KEYWORD
          && comparison
              .signature()
              .parameterAt(select.argument())
              .declaredType()
              .filter(it -> it.kind() == DeclaredType.Kind.UNKNOWN)
              .isEmpty()) {
        List<String> keywords = keywordsOf(comparison.entry().text(), select.argument());
        List<String> baseKeywords = keywordsOf(comparison.base().text(), select.argument());
        Optional<String> added =
            keywords.stream().filter(it -> !baseKeywords.contains(it)).findFirst();
        Optional<String> lost =
            baseKeywords.stream().filter(it -> !keywords.contains(it)).findFirst();
        if (added.isPresent() && lost.isPresent()) {
          return Optional.of(
              comparison.createFinding(
                  CheckProblems.UNKNOWN_CASE,
                  select.span().position(),
                  added.get(),
                  lost.get(),
                  comparison.locale()));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> keywordsOf(Text text, int argument) {
    return TextQueries.allPlurals(text).stream()
        .filter(it -> it.argument() == argument && it.style().type() == ArgumentType.KEYWORD)
        .flatMap(it -> it.cases().stream())
        .map(Segment.Case::selector)
        .toList();
  }

  /**
   * Returns the placeholders with explicit positions, such as {@code %2$d, %1$@}, or empty if more
   * than their order is wrong.
   */
  private static Optional<String> suggestNumberedPlaceholders(Text text, Signature signature) {
    List<Segment.Placeholder> placeholders = TextQueries.topLevelPlaceholders(text);
    List<Integer> unusedPositions = new ArrayList<>();
    IntStream.rangeClosed(1, signature.parameters().size()).forEach(unusedPositions::add);
    List<String> suggestions = new ArrayList<>();
    for (Segment.Placeholder placeholder : placeholders) {
      Optional<Integer> position =
          unusedPositions.stream()
              .filter(it -> signature.typeAt(it).isCompatibleWith(placeholder.style().type()))
              .findFirst();
      if (position.isEmpty() || placeholder.numbered()) {
        return Optional.empty();
      }
      unusedPositions.remove(position.get());
      suggestions.add(text.syntax().writeNumbered(placeholder, position.get()));
    }
    boolean onlyOrderDiffers =
        unusedPositions.isEmpty()
            && !suggestions.isEmpty()
            && TextQueries.allPlurals(text).isEmpty();
    return onlyOrderDiffers ? Optional.of(String.join(", ", suggestions)) : Optional.empty();
  }
}
