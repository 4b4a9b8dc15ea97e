package dev.l10ngen.processor.kinds.strings.apple.read;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.locale.PluralCategories;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the variants of a plural, and makes up for what is plainly meant. */
final class Variants {
  private static final List<String> KEYWORDS =
      Stream.of(PluralCategory.values()).map(PluralCategory::keyword).toList();
  private static final Map<String, PluralCategory> GENDERS =
      Map.of("0", PluralCategory.ZERO, "1", PluralCategory.ONE, "2", PluralCategory.TWO);

  /** Finds the text of one variant, if it has one. */
  interface VariantText {
    Optional<Quote> of(Node.Member variant) throws Refusal;
  }

  private Variants() {}

  /** By category, with {@code OTHER} among them. */
  static Map<PluralCategory, Quote> ofPlural(
      List<Node.Member> members, Position position, Attempt attempt, VariantText text)
      throws Refusal {
    Map<PluralCategory, Quote> variants = new EnumMap<>(PluralCategory.class);
    for (Node.Member member : members) {
      Optional<PluralCategory> category = PluralCategory.of(member.name());
      if (category.isPresent()) {
        text.of(member).ifPresent(quote -> variants.put(category.get(), quote));
      } else {
        String hint = Nearest.hint(member.name(), KEYWORDS);
        attempt
            .slips()
            .add(PluralProblems.UNKNOWN_CATEGORY.at(member.position(), member.name(), hint));
      }
    }
    if (!variants.containsKey(PluralCategory.OTHER)) {
      Finding lack = PluralProblems.NO_OTHER.at(position);
      // No whole number is "other" in Polish or Russian, so translation platforms leave it out.
      boolean complete =
          variants.keySet().containsAll(PluralCategories.of(attempt.side().locale(), false));
      if (variants.isEmpty() || !(complete || attempt.side().isBase())) {
        throw new Refusal(lack);
      }
      attempt.slips().add(lack);
      withLastAsOther(variants);
    }
    return variants;
  }

  /** The texts for 0, 1 and 2. The last serves every other number. */
  static Map<PluralCategory, Quote> ofGender(
      List<Node.Member> members, Position position, VariantText text) throws Refusal {
    Map<PluralCategory, Quote> variants = new EnumMap<>(PluralCategory.class);
    for (Node.Member member : members) {
      PluralCategory number = GENDERS.get(member.name());
      if (number != null) {
        text.of(member).ifPresent(quote -> variants.put(number, quote));
      }
    }
    if (variants.isEmpty()) {
      throw new Refusal(PluralProblems.NO_VARIANTS.at(position));
    }
    withLastAsOther(variants);
    return variants;
  }

  private static void withLastAsOther(Map<PluralCategory, Quote> variants) {
    variants.put(PluralCategory.OTHER, List.copyOf(variants.values()).get(variants.size() - 1));
  }
}
