package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.Dialect;
import dev.l10ngen.processor.kinds.strings.printf.Grammar;
import dev.l10ngen.processor.kinds.strings.printf.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a {@code .stringsdict} file. */
public final class StringsDictReader {
  private static final String FORMAT = "NSStringLocalizedFormatKey";
  private static final String BY_WIDTH = "NSStringVariableWidthRuleType";
  private static final String BY_DEVICE = "NSStringDeviceSpecificRuleType";
  private static final String RULE_TYPE = "NSStringFormatSpecTypeKey";
  private static final String VALUE_TYPE = "NSStringFormatValueTypeKey";
  private static final String PLURAL = "NSStringPluralRuleType";
  private static final List<String> RULES = List.of(FORMAT, BY_WIDTH, BY_DEVICE);

  private static final Pattern NAME = Pattern.compile("\\w+");
  private static final Set<Entry.Mark> MARKS = Set.of(Entry.Mark.COMMENTS_UNREAD);

  private final Attempt attempt;

  private StringsDictReader(Attempt attempt) {
    this.attempt = attempt;
  }

  public static Outcome<Map<String, Entry>> read(InputFile file, Side side) throws Refusal {
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(side, findings);
    for (Node.Member member : Nodes.keys(PropertyList.read(file).asDict("the property list"))) {
      collector.add(
          Nodes.key(member),
          Comments.NONE,
          MARKS,
          Grammar.of(Dialect.FOUNDATION),
          Choices.below(member.value(), List.of(BY_WIDTH, BY_DEVICE)),
          attempt -> new StringsDictReader(attempt).text(member));
    }
    return new Outcome<>(collector.entries(), findings);
  }

  private Text text(Node.Member entry) throws Refusal {
    try {
      return text(entry, Map.of());
    } catch (Refusal refusal) {
      throw PluralProblems.inPlural(refusal);
    }
  }

  /** A plain text, or a rule, whose own texts may be rules again. */
  private Text text(Node.Member member, Map<String, Variable> outer) throws Refusal {
    if (!(member.value() instanceof Node.Dict rule)) {
      return attempt.parser(outer).parse(Nodes.quote(member));
    }
    List<Node.Member> rules =
        rule.members().stream().filter(each -> RULES.contains(each.name())).toList();
    if (rules.isEmpty()) {
      throw new Refusal(PluralProblems.NO_RULE.at(member.position(), member.name()));
    }
    Node.Member first = rules.get(0);
    if (rules.size() > 1) {
      Node.Member second = rules.get(1);
      attempt
          .slips()
          .add(
              PluralProblems.TWO_RULES.at(
                  second.position(), member.name(), first.name(), second.name()));
    }
    Map<String, Variable> variables = new LinkedHashMap<>(outer);
    for (Node.Member each : rule.members()) {
      if (!RULES.contains(each.name()) && each.value() instanceof Node.Dict definition) {
        // A leftover that no text names is known only by its name, for hints.
        boolean named = isMentioned(rule, "@" + each.name() + "@");
        variables.put(
            each.name(),
            named ? variable(each, definition) : Variable.unread(each.name(), each.position()));
      }
    }
    return text(
        switch (first.name()) {
          case BY_WIDTH -> Choices.pick(rule.dict(BY_WIDTH), true, attempt.choice());
          case BY_DEVICE -> Choices.pick(rule.dict(BY_DEVICE), false, attempt.choice());
          default -> first;
        },
        variables);
  }

  /** Whether any text below names a variable. */
  private static boolean isMentioned(Node node, String reference) {
    return node instanceof Node.Dict dict
        ? dict.members().stream().anyMatch(member -> isMentioned(member.value(), reference))
        : node instanceof Node.Str string && string.value().contains(reference);
  }

  private Variable variable(Node.Member member, Node.Dict definition) throws Refusal {
    String name = member.name();
    String type = definition.text(RULE_TYPE).strip();
    Position atType = definition.get(RULE_TYPE).map(Node::position).orElse(member.position());
    boolean gender = type.equals("NSStringGenderRuleType");
    List<Finding> slips = attempt.slips();
    if (type.isEmpty()) {
      slips.add(PluralProblems.LACKS_FIELD.at(member.position(), name, RULE_TYPE, PLURAL));
    } else if (!type.equals(PLURAL)) {
      slips.add(
          (gender ? PluralProblems.GENDER : PluralProblems.UNKNOWN_RULE_TYPE)
              .at(atType, name, type));
    }
    if (definition.text(VALUE_TYPE).isBlank()) {
      slips.add(PluralProblems.LACKS_FIELD.at(member.position(), name, VALUE_TYPE, "d"));
    }
    if (!NAME.matcher(name).matches()) {
      slips.add(PluralProblems.BAD_NAME.at(member.position(), name));
    }
    List<Node.Member> variants =
        definition.members().stream().filter(each -> !each.name().startsWith("NSString")).toList();
    Variants.VariantText text = each -> Optional.of(Nodes.quote(each));
    return new Variable(
        name,
        definition.get(VALUE_TYPE).map(Node::position).orElse(member.position()),
        definition.text(VALUE_TYPE),
        0,
        gender,
        gender
            ? Variants.ofGender(variants, member.position(), text)
            : Variants.ofPlural(variants, member.position(), attempt, text));
  }
}
