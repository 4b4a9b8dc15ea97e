package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks among an entry's texts for different devices or widths. */
final class Choices {
  /** The texts that serve when no device is known: the catch-all, else the iPhone's. */
  private static final List<String> DEFAULT_DEVICES = List.of("other", "iphone");

  private static final int MOST = 50;
  private static final Pattern WIDTH = Pattern.compile("[0-9]{1,9}");

  private Choices() {}

  /** The least width above this one; 0 for a device. */
  static int nextWidth(String choice, Collection<String> all) {
    if (!WIDTH.matcher(choice).matches()) {
      return 0;
    }
    return all.stream()
        .filter(it -> WIDTH.matcher(it).matches())
        .mapToInt(Integer::parseInt)
        .filter(width -> width > Integer.parseInt(choice))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /** Every device and width below a node. {@code rules} name the dictionaries that list such. */
  static List<String> below(Node node, List<String> rules) {
    Set<String> choices = new LinkedHashSet<>();
    add(node, rules, choices);
    return choices.isEmpty() ? List.of() : choices.stream().limit(MOST).toList();
  }

  private static void add(Node node, List<String> rules, Set<String> choices) {
    for (Node.Member member :
        node instanceof Node.Dict dict ? dict.members() : List.<Node.Member>of()) {
      if (rules.contains(member.name()) && member.value() instanceof Node.Dict list) {
        list.members().forEach(choice -> choices.add(choice.name()));
      }
      add(member.value(), rules, choices);
    }
  }

  /** The wanted one if it is there; or else the widest, or the default device's. */
  static Node.Member pick(Node.Dict choices, boolean widths, String wanted) throws Refusal {
    List<String> preferred = new ArrayList<>(List.of(wanted));
    preferred.addAll(widths ? List.of() : DEFAULT_DEVICES);
    for (String name : preferred) {
      for (Node.Member member : choices.members()) {
        if (member.name().equals(name)) {
          return member;
        }
      }
    }
    Comparator<Node.Member> byName = Comparator.comparing(Node.Member::name);
    // Widths are digits, so the longer is the greater.
    Comparator<Node.Member> byWidth =
        Comparator.comparingInt((Node.Member it) -> it.name().length()).thenComparing(byName);
    return choices.members().stream()
        .min(widths ? byWidth.reversed() : byName)
        .orElseThrow(() -> new Refusal(PluralProblems.NO_VARIANTS.at(choices.position())));
  }
}
