package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A translation whose tags or links are broken, lost or added. */
final class BrokenMarkup implements Check {
  private static final String FIX = "Use the markup of \"{2}\".";
  private static final Problem BROKEN =
      new Problem(Rule.MARKUP, "\"{0}\" has broken markup: {1}", FIX);
  private static final Problem LOST =
      new Problem(Rule.MARKUP, "\"{0}\" lacks {1}, which the base has", FIX);
  private static final Problem ADDED =
      new Problem(Rule.MARKUP, "\"{0}\" has {1}, which the base lacks", FIX);

  @Override
  public Stream<Finding> run(Survey survey) {
    return survey.all().stream()
        .filter(
            each -> !each.isBase() && (mayHaveMarkup(each.base()) || mayHaveMarkup(each.entry())))
        .flatMap(each -> compare(each).stream());
  }

  private static boolean mayHaveMarkup(Entry entry) {
    String wording = entry.wording();
    return wording.indexOf('<') >= 0 || wording.indexOf(']') >= 0;
  }

  private static Optional<Finding> compare(Comparison each) {
    String base = each.base().wording();
    Set<String> custom = Tags.closedIn(base);
    Tags wanted = Tags.of(base, custom);
    Text text = each.entry().text();
    Tags found = Tags.of(text.wording(), custom);
    Position position = text.source().position();
    // A base that is itself unbalanced is a piece of something larger.
    if (!wanted.flaw().isEmpty()
        || (wanted.names().isEmpty() && found.names().isEmpty())
        || each.isEmptied()) {
      return Optional.empty();
    }
    if (!found.flaw().isEmpty()) {
      return Optional.of(each.finding(BROKEN, position, found.flaw(), base));
    }
    if (Texts.quotes(each.base().text()).stream()
        .allMatch(it -> Tags.of(it.text(), custom).flaw().isEmpty())) {
      for (Quote variant : Texts.quotes(text)) {
        String flaw = Tags.of(variant.text(), custom).flaw();
        if (!flaw.isEmpty()) {
          return Optional.of(each.finding(BROKEN, variant.position(), flaw, base));
        }
      }
    }
    return firstNotIn(wanted, found)
        .map(name -> each.finding(LOST, position, name, base))
        // Where the base has HTML, its reader shows more of that as well.
        .or(
            () ->
                firstNotIn(found, wanted)
                    .filter(name -> isShownRaw(name, wanted, base))
                    .map(name -> each.finding(ADDED, position, name, base)));
  }

  private static boolean isShownRaw(String name, Tags wanted, String base) {
    return name.equals(Tags.LINK)
        ? !base.contains("**")
        : !base.contains("<") || wanted.names().contains(Tags.LINK);
  }

  private static Optional<String> firstNotIn(Tags some, Tags others) {
    return some.names().stream()
        .filter(name -> !others.names().contains(name))
        .findFirst()
        .map(Tags::shown);
  }
}
