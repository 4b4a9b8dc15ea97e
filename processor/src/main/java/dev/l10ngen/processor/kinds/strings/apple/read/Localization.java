package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.Variable;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One key's text in one locale of a String Catalog. */
final class Localization {
  private static final List<String> VARIATIONS = List.of("device", "width");

  private final Node.Dict whole;
  private final String choice;
  // What is left of it once the device is chosen.
  private final Node.Dict chosen;

  /** {@code choice} is the device or width to prefer, or "". */
  Localization(Node.Dict whole, String choice) throws Refusal {
    this.whole = whole;
    this.choice = choice;
    this.chosen = onDevice(whole);
  }

  static List<String> choices(Node localization) {
    return Choices.below(localization, VARIATIONS);
  }

  private Node.Dict onDevice(Node.Dict node) throws Refusal {
    Node.Dict variations = node.dict("variations");
    for (String kind : VARIATIONS) {
      Node.Dict choices = variations.dict(kind);
      if (!choices.members().isEmpty()) {
        return onDevice(
            Choices.pick(choices, kind.equals("width"), choice).value().asDict("a variation"));
      }
    }
    return node;
  }

  /** False while a translator has not begun, or has not yet reached a plural's last variant. */
  boolean hasText() throws Refusal {
    Node.Dict plural = pluralOf(chosen);
    if (plural.members().isEmpty()) {
      return quote(chosen).isPresent() && substitutionsAreWritten();
    }
    return isWritten(plural);
  }

  private boolean substitutionsAreWritten() throws Refusal {
    for (Node.Member substitution : substitutions()) {
      if (!isWritten(pluralOf(substitution.value().asDict("a substitution")))) {
        return false;
      }
    }
    return true;
  }

  private boolean isWritten(Node.Dict plural) throws Refusal {
    // Without "other" at all it is broken rather than unfinished, which text() says.
    return plural.get("other").isEmpty() || quote(plural.dict("other")).isPresent();
  }

  static Set<Entry.Mark> marks(Node localization, Set<Entry.Mark> ofKey, boolean isSource) {
    Set<Entry.Mark> marks = EnumSet.noneOf(Entry.Mark.class);
    marks.addAll(ofKey);
    if (!isSource && localization instanceof Node.Dict whole) {
      addStates(whole, marks);
    }

    return marks.isEmpty() ? Set.of() : Collections.unmodifiableSet(marks);
  }

  private static void addStates(Node.Dict node, Set<Entry.Mark> marks) {
    switch (node.text("state")) {
      case "new" -> marks.add(Entry.Mark.NEW);
      case "needs_review" -> marks.add(Entry.Mark.NEEDS_REVIEW);
      default -> {}
    }
    for (Node.Member member : node.members()) {
      if (member.value() instanceof Node.Dict inner) {
        addStates(inner, marks);
      }
    }
  }

  Text text(Quote key, Attempt attempt) throws Refusal {
    if (!hasText()) {
      return FormatParser.literal(new Quote("", chosen.position()));
    }
    List<Node.Member> substitutions = substitutions();
    Node.Dict plural = pluralOf(chosen);
    if (substitutions.isEmpty() && plural.members().isEmpty()) {
      return attempt.parse(quote(chosen).orElseThrow());
    }
    try {
      Map<String, Variable> variables = new LinkedHashMap<>();
      for (Node.Member substitution : substitutions) {
        variables.put(substitution.name(), variable(substitution, attempt));
      }
      FormatParser parser = attempt.parser(variables);
      return plural.members().isEmpty()
          ? parser.parse(quote(chosen).orElseThrow())
          : parser.parsePlural(variants(plural, attempt), key);
    } catch (Refusal refusal) {
      throw PluralProblems.inPlural(refusal);
    }
  }

  private List<Node.Member> substitutions() throws Refusal {
    List<Node.Member> all = new ArrayList<>(whole.dict("substitutions").members());
    all.addAll(chosen.dict("substitutions").members());
    return all;
  }

  private Variable variable(Node.Member member, Attempt attempt) throws Refusal {
    Node.Dict substitution = member.value().asDict("a substitution");
    String argument = substitution.text("argNum");
    if (!argument.isEmpty() && !argument.matches("[1-9][0-9]{0,8}")) {
      attempt.slips().add(PluralProblems.BAD_ARGUMENT_NUMBER.at(member.position(), argument));
      argument = "";
    }
    return new Variable(
        member.name(),
        member.position(),
        substitution.text("formatSpecifier"),
        argument.isEmpty() ? 0 : Integer.parseInt(argument),
        false,
        variants(pluralOf(substitution), attempt));
  }

  private Node.Dict pluralOf(Node.Dict node) throws Refusal {
    return onDevice(node).dict("variations").dict("plural");
  }

  private Map<PluralCategory, Quote> variants(Node.Dict plural, Attempt attempt) throws Refusal {
    return Variants.ofPlural(
        plural.members(),
        plural.position(),
        attempt,
        each -> quote(each.value().asDict("a variant")));
  }

  private Optional<Quote> quote(Node.Dict node) throws Refusal {
    Node.Dict leaf = onDevice(node);
    Node.Dict unit = leaf.dict("stringUnit");
    Optional<Node.Str> value = unit.string("value");
    if (value.isPresent()) {
      boolean blank = value.get().value().isEmpty() && unit.text("state").equals("new");
      return blank ? Optional.empty() : value.map(Nodes::quote);
    }
    // Siri phrases come as a set, of which the first is the one that is shown.
    List<Node> phrases = leaf.dict("stringSet").items("values");
    return phrases.isEmpty()
        ? Optional.empty()
        : Optional.of(Nodes.quote(phrases.get(0).asString("a phrase")));
  }
}
