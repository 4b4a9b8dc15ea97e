package dev.l10ngen.processor.kinds.xcassets.catalog;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * One entry of a set, and when it applies.
 *
 * @param luminosity "light", "dark", or "" for any
 * @param conditions how much else must hold, such as a device, a language or high contrast
 */
record Slot(Node.Dict entry, int scale, String luminosity, int conditions) {
  private static final Set<String> PLAIN_KEYS =
      Set.of("filename", "color", "scale", "appearances", "universal-type-identifier");
  private static final Set<String> PLAIN_VALUES = Set.of("universal", "sRGB", "left-to-right");
  private static final Pattern SCALE = Pattern.compile("[1-9]x");
  private static final int UNWANTED = 100;

  static Slot of(Node.Dict entry) throws Refusal {
    String scale = entry.text("scale");
    if (!scale.isEmpty() && !SCALE.matcher(scale).matches()) {
      throw new Refusal(CatalogProblems.BAD_SCALE.at(entry.position(), scale));
    }
    int conditions = 0;
    for (Node.Member member : entry.members()) {
      if (!PLAIN_KEYS.contains(member.name())
          && member.value() instanceof Node.Str text
          && !PLAIN_VALUES.contains(text.value())) {
        conditions += member.name().equals("idiom") ? 1 : 2;
      }
    }
    String luminosity = "";
    for (Node item : entry.items("appearances")) {
      Node.Dict appearance = item.asDict("an appearance");
      if (appearance.text("appearance").equals("luminosity")) {
        luminosity = appearance.text("value");
      } else {
        conditions += UNWANTED;
      }
    }
    return new Slot(entry, scale.isEmpty() ? 0 : scale.charAt(0) - '0', luminosity, conditions);
  }

  /** The slot that a plain device would use: one for this luminosity, or else one for any. */
  static Optional<Slot> best(List<Slot> slots, String luminosity) {
    return slots.stream()
        .filter(slot -> slot.luminosity.isEmpty() || slot.luminosity.equals(luminosity))
        .min(
            Comparator.comparing((Slot slot) -> slot.conditions >= UNWANTED)
                .thenComparing(slot -> slot.luminosity.isEmpty())
                .thenComparing(Slot::conditions));
  }
}
