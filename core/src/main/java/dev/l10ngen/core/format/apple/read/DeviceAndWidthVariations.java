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

/**
 * Lists and selects an entry's texts for different devices ("iphone", "mac") or widths ("20",
 * "50").
 */
final class DeviceAndWidthVariations {
  /** The devices whose text is the default, in order of preference. */
  private static final List<String> DEFAULT_DEVICES = List.of("other", "iphone");

  private static final int MAX_VARIATIONS = 50;
  private static final Pattern WIDTH = Pattern.compile("[0-9]{1,9}");

  private DeviceAndWidthVariations() {}

  /**
   * Returns the smallest width in {@code allNames} that is greater than {@code name}, or {@link
   * Integer#MAX_VALUE} if there is none. Returns 0 if {@code name} is a device.
   */
  static int nextWidth(String name, Collection<String> allNames) {
    if (!WIDTH.matcher(name).matches()) {
      return 0;
    }
    return allNames.stream()
        .filter(it -> WIDTH.matcher(it).matches())
        .mapToInt(Integer::parseInt)
        .filter(width -> width > Integer.parseInt(name))
        .min()
        .orElse(Integer.MAX_VALUE);
  }

  /**
   * Returns the devices and widths that appear below {@code node}.
   *
   * @param ruleKeys the keys of the dictionaries whose members are devices or widths
   */
  static List<String> findNames(DataNode node, List<String> ruleKeys) {
    Set<String> names = new LinkedHashSet<>();
    collectNames(node, ruleKeys, names);
    return names.isEmpty() ? List.of() : names.stream().limit(MAX_VARIATIONS).toList();
  }

  private static void collectNames(DataNode node, List<String> ruleKeys, Set<String> names) {
    for (DataNode.Member member :
        node instanceof DataNode.Dict dict ? dict.members() : List.<DataNode.Member>of()) {
      if (ruleKeys.contains(member.name()) && member.value() instanceof DataNode.Dict variations) {
        variations.members().forEach(variation -> names.add(variation.name()));
      }
      collectNames(member.value(), ruleKeys, names);
    }
  }

  /**
   * Returns the variation named {@code requested}, or else the widest one, or the default device's.
   */
  static DataNode.Member select(DataNode.Dict variations, boolean areWidths, String requested)
      throws InvalidInputException {
    List<String> preferred = new ArrayList<>(List.of(requested));
    preferred.addAll(areWidths ? List.of() : DEFAULT_DEVICES);
    for (String name : preferred) {
      for (DataNode.Member member : variations.members()) {
        if (member.name().equals(name)) {
          return member;
        }
      }
    }
    Comparator<DataNode.Member> byName = Comparator.comparing(DataNode.Member::name);
    // Widths consist of digits, so a longer name is a greater width.
    Comparator<DataNode.Member> byWidth =
        Comparator.comparingInt((DataNode.Member it) -> it.name().length()).thenComparing(byName);
    return variations.members().stream()
        .min(areWidths ? byWidth.reversed() : byName)
        .orElseThrow(
            () -> new InvalidInputException(PluralProblems.NO_VARIANTS.at(variations.position())));
  }
}
