package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the property-list and catalog readers both ask of a tree. */
final class Nodes {
  /** The texts that serve when no device is known: the catch-all, else the iPhone's. */
  private static final List<String> DEFAULT_DEVICES = List.of("other", "iphone");

  /** Finds the text of one variant, if it has one. */
  interface VariantText {
    Optional<Quote> of(Node.Member variant) throws Refusal;
  }

  private Nodes() {}

  static List<Node.Member> keys(Node.Dict dict) throws Refusal {
    Limit.KEYS.check(dict.members().size(), dict.position());
    return dict.members();
  }

  static Quote key(Node.Member member) {
    return new Quote(member.name(), member.position());
  }

  static Quote quote(Node.Member member) throws Refusal {
    return quote(member.value().asString("the text of \"" + member.name() + "\""));
  }

  static Quote quote(Node.Str string) {
    return new Quote(string.value(), string.position());
  }

  static Node.Member defaultDevice(Node.Dict devices) throws Refusal {
    for (String device : DEFAULT_DEVICES) {
      for (Node.Member member : devices.members()) {
        if (member.name().equals(device)) {
          return member;
        }
      }
    }
    return devices.members().stream()
        .min(Comparator.comparing(Node.Member::name))
        .orElseThrow(() -> new Refusal(ReadProblems.NO_VARIANTS.at(devices.position())));
  }

  static Node.Member widest(Node.Dict widths) throws Refusal {
    // Widths are digits, so the longer is the greater.
    return widths.members().stream()
        .max(
            Comparator.comparingInt((Node.Member width) -> width.name().length())
                .thenComparing(Node.Member::name))
        .orElseThrow(() -> new Refusal(ReadProblems.NO_VARIANTS.at(widths.position())));
  }

  /** The variants among {@code members}, which must include {@code other}. */
  static Map<PluralCategory, Quote> variants(
      List<Node.Member> members, Position position, VariantText text) throws Refusal {
    Map<PluralCategory, Quote> variants = new EnumMap<>(PluralCategory.class);
    for (Node.Member member : members) {
      PluralCategory category =
          PluralCategory.of(member.name()).orElseThrow(() -> unknownCategory(member));
      text.of(member).ifPresent(quote -> variants.put(category, quote));
    }
    if (!variants.containsKey(PluralCategory.OTHER)) {
      throw new Refusal(ReadProblems.NO_OTHER.at(position));
    }
    return variants;
  }

  private static Refusal unknownCategory(Node.Member member) {
    List<String> known = Stream.of(PluralCategory.values()).map(PluralCategory::keyword).toList();
    String hint = Nearest.hint(member.name(), known);
    return new Refusal(ReadProblems.UNKNOWN_CATEGORY.at(member.position(), member.name(), hint));
  }
}
