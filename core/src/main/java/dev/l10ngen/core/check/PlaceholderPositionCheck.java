package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.Text;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports texts with several placeholders that have neither a position nor a name, such as "%@ of
 * %@".
 */
final class PlaceholderPositionCheck implements TableCheck {
  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    return tableComparison.comparisonsWithPlaceholders().stream()
        .filter(EntryComparison::matchesSignature)
        .flatMap(PlaceholderPositionCheck::findUnnumberedPlaceholders);
  }

  private static Stream<Finding> findUnnumberedPlaceholders(EntryComparison comparison) {
    Text entryText = comparison.entry().text();
    return Stream.concat(
            Stream.of(entryText),
            TextQueries.allPlurals(entryText).stream()
                .flatMap(it -> it.variants().values().stream()))
        .map(
            text ->
                TextQueries.topLevelPlaceholders(text).stream()
                    .filter(it -> !it.numbered() && it.name().isEmpty())
                    .toList())
        .filter(unnumbered -> unnumbered.size() > 1)
        .limit(1)
        .map(
            unnumbered ->
                comparison.createFinding(
                    CheckProblems.MISSING_POSITIONS,
                    unnumbered.get(0).span().position(),
                    unnumbered.stream()
                        .map(it -> entryText.syntax().writeNumbered(it, it.argument()))
                        .collect(Collectors.joining(", "))));
  }
}
