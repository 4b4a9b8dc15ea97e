package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks among an entry's texts for different devices or widths. */
final class DeviceAndWidthVariations {
  /** The texts that serve when no device is known: the catch-all, else the iPhone's. */
  private static final List<String> DEFAULT_DEVICES = List.of("other", "iphone");

  private static final int MAX_VARIATIONS = 50;
  private static final Pattern WIDTH = Pattern.compile("[0-9]{1,9}");

  private DeviceAndWidthVariations() {}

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
  static List<String> findNames(DataNode node, List<String> rules) {
    Set<String> choices = new LinkedHashSet<>();
    collectNames(node, rules, choices);
    return choices.isEmpty() ? List.of() : choices.stream().limit(MAX_VARIATIONS).toList();
  }

  private static void collectNames(DataNode node, List<String> rules, Set<String> choices) {
    for (DataNode.Member member :
        node instanceof DataNode.Dict dict ? dict.members() : List.<DataNode.Member>of()) {
      if (rules.contains(member.name()) && member.value() instanceof DataNode.Dict list) {
        list.members().forEach(choice -> choices.add(choice.name()));
      }
      collectNames(member.value(), rules, choices);
    }
  }

  /** The wanted one if it is there; or else the widest, or the default device's. */
  static DataNode.Member select(DataNode.Dict choices, boolean widths, String wanted)
      throws InvalidInputException {
    List<String> preferred = new ArrayList<>(List.of(wanted));
    preferred.addAll(widths ? List.of() : DEFAULT_DEVICES);
    for (String name : preferred) {
      for (DataNode.Member member : choices.members()) {
        if (member.name().equals(name)) {
          return member;
        }
      }
    }
    Comparator<DataNode.Member> byName = Comparator.comparing(DataNode.Member::name);
    // Widths are digits, so the longer is the greater.
    Comparator<DataNode.Member> byWidth =
        Comparator.comparingInt((DataNode.Member it) -> it.name().length()).thenComparing(byName);
    return choices.members().stream()
        .min(widths ? byWidth.reversed() : byName)
        .orElseThrow(
            () -> new InvalidInputException(PluralProblems.NO_VARIANTS.at(choices.position())));
  }
}
