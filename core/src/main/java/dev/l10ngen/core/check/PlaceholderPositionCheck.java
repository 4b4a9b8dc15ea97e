package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.Text;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text with several placeholders, none of which says which argument it shows. */
final class PlaceholderPositionCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison survey) {
    return survey.comparisonsWithPlaceholders().stream()
        .filter(EntryComparison::matchesSignature)
        .flatMap(PlaceholderPositionCheck::findUnnumberedPlaceholders);
  }

  private static Stream<Finding> findUnnumberedPlaceholders(EntryComparison each) {
    Text whole = each.entry().text();
    return Stream.concat(
            Stream.of(whole),
            TextQueries.allPlurals(whole).stream().flatMap(it -> it.variants().values().stream()))
        .map(
            text ->
                TextQueries.topLevelPlaceholders(text).stream()
                    .filter(it -> !it.numbered() && it.name().isEmpty())
                    .toList())
        .filter(plain -> plain.size() > 1)
        .limit(1)
        .map(
            plain ->
                each.createFinding(
                    CheckProblems.MISSING_POSITIONS,
                    plain.get(0).span().position(),
                    plain.stream()
                        .map(it -> whole.syntax().writeNumbered(it, it.argument()))
                        .collect(Collectors.joining(", "))));
  }
}
