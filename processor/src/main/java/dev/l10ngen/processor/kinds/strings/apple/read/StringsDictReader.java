package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.InputFile;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.PropertyList;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.Dialect;
import dev.l10ngen.processor.kinds.strings.printf.FormatParser;
import dev.l10ngen.processor.kinds.strings.printf.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a {@code .stringsdict} file. */
public final class StringsDictReader {
  private static final String FORMAT = "NSStringLocalizedFormatKey";
  private static final String BY_WIDTH = "NSStringVariableWidthRuleType";
  private static final String BY_DEVICE = "NSStringDeviceSpecificRuleType";
  private static final String RULE_TYPE = "NSStringFormatSpecTypeKey";
  private static final String VALUE_TYPE = "NSStringFormatValueTypeKey";
  private static final List<String> RULES = List.of(FORMAT, BY_WIDTH, BY_DEVICE);

  private StringsDictReader() {}

  public static Outcome<Map<String, Entry>> read(InputFile file) throws Refusal {
    List<Finding> findings = new ArrayList<>();
    EntryCollector collector = new EntryCollector(findings);
    for (Node.Member member : Nodes.keys(PropertyList.read(file).asDict("the property list"))) {
      boolean adaptive = member.value() instanceof Node.Dict rule && rule.get(FORMAT).isEmpty();
      collector.add(
          Nodes.key(member),
          Comments.NONE,
          adaptive
              ? Set.of(Entry.Mark.ADAPTIVE, Entry.Mark.COMMENTS_UNREAD)
              : Set.of(Entry.Mark.COMMENTS_UNREAD),
          () -> text(member, Map.of()));
    }
    return new Outcome<>(collector.entries(), findings);
  }

  /** A plain text, or a rule, whose own texts may be rules again. */
  private static Text text(Node.Member member, Map<String, Variable> outer) throws Refusal {
    if (!(member.value() instanceof Node.Dict rule)) {
      return new FormatParser(outer, Dialect.FOUNDATION).parse(Nodes.quote(member));
    }
    List<Node.Member> rules =
        rule.members().stream().filter(each -> RULES.contains(each.name())).toList();
    if (rules.isEmpty()) {
      throw new Refusal(ReadProblems.NO_RULE.at(member.position(), member.name()));
    }
    Node.Member first = rules.get(0);
    if (rules.size() > 1) {
      Node.Member second = rules.get(1);
      throw new Refusal(
          ReadProblems.TWO_RULES.at(second.position(), member.name(), first.name(), second.name()));
    }
    Map<String, Variable> variables = new LinkedHashMap<>(outer);
    for (Node.Member each : rule.members()) {
      if (!RULES.contains(each.name()) && each.value() instanceof Node.Dict definition) {
        try {
          variables.put(each.name(), variable(each, definition));
        } catch (Refusal broken) {
          if (isMentioned(rule, "#@" + each.name() + "@")) {
            throw broken;
          }
        }
      }
    }
    return text(
        switch (first.name()) {
          case BY_WIDTH -> Nodes.widest(rule.dict(BY_WIDTH));
          case BY_DEVICE -> Nodes.defaultDevice(rule.dict(BY_DEVICE));
          default -> first;
        },
        variables);
  }

  /** Whether any text below names a variable. A leftover that none names may be unfinished. */
  private static boolean isMentioned(Node node, String reference) {
    return node instanceof Node.Dict dict
        ? dict.members().stream().anyMatch(member -> isMentioned(member.value(), reference))
        : node instanceof Node.Str string && string.value().contains(reference);
  }

  private static Variable variable(Node.Member member, Node.Dict definition) throws Refusal {
    Optional<Node.Str> type = definition.string(RULE_TYPE);
    if (type.isPresent() && !type.get().value().strip().equals("NSStringPluralRuleType")) {
      throw new Refusal(
          ReadProblems.UNKNOWN_RULE_TYPE.at(
              type.get().position(), member.name(), type.get().value()));
    }
    List<Node.Member> variants =
        definition.members().stream().filter(each -> !each.name().startsWith("NSString")).toList();
    return new Variable(
        member.name(),
        definition.get(VALUE_TYPE).map(Node::position).orElse(member.position()),
        definition.text(VALUE_TYPE),
        0,
        Nodes.variants(variants, member.position(), each -> Optional.of(Nodes.quote(each))));
  }
}
