package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text with several placeholders, none of which says which argument it shows. */
final class PlaceholderPosition implements Check {
  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.formatted().stream()
        .filter(Comparison::fits)
        .flatMap(PlaceholderPosition::unnumbered);
  }

  private static Stream<Finding> unnumbered(Comparison each) {
    Text whole = each.entry().text();
    return Stream.concat(
            Stream.of(whole),
            Texts.plurals(whole).stream().flatMap(it -> it.variants().values().stream()))
        .map(
            text ->
                Texts.placeholders(text).stream()
                    .filter(it -> !it.numbered() && it.name().isEmpty())
                    .toList())
        .filter(plain -> plain.size() > 1)
        .limit(1)
        .map(
            plain ->
                each.finding(
                    CheckProblems.NO_POSITIONS,
                    plain.get(0).span().position(),
                    plain.stream()
                        .map(it -> whole.syntax().numbered(it, it.argument()))
                        .collect(Collectors.joining(", "))));
  }
}
