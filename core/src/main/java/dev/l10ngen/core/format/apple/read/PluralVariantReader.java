package dev.l10ngen.core.format.apple.read;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.SourceText;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the variants of a plural, and makes up for what is plainly meant. */
final class PluralVariantReader {
  private static final List<String> CATEGORY_KEYWORDS =
      Stream.of(PluralCategory.values()).map(PluralCategory::keyword).toList();
  private static final Map<String, PluralCategory> CATEGORIES_BY_GENDER =
      Map.of("0", PluralCategory.ZERO, "1", PluralCategory.ONE, "2", PluralCategory.TWO);

  /** Finds the text of one variant, if it has one. */
  interface VariantTextFinder {
    Optional<SourceText> find(DataNode.Member variant) throws InvalidInputException;
  }

  private PluralVariantReader() {}

  /** By category, with {@code OTHER} among them. */
  static Map<PluralCategory, SourceText> readPluralVariants(
      List<DataNode.Member> members,
      Position position,
      EntryParseContext attempt,
      VariantTextFinder text)
      throws InvalidInputException {
    Map<PluralCategory, SourceText> variants = new EnumMap<>(PluralCategory.class);
    for (DataNode.Member member : members) {
      Optional<PluralCategory> category = PluralCategory.of(member.name());
      if (category.isPresent()) {
        text.find(member).ifPresent(quote -> variants.put(category.get(), quote));
      } else {
        String hint = NameSuggester.didYouMean(member.name(), CATEGORY_KEYWORDS);
        attempt
            .findings()
            .add(PluralProblems.UNKNOWN_CATEGORY.at(member.position(), member.name(), hint));
      }
    }
    if (!variants.containsKey(PluralCategory.OTHER)) {
      Finding lack = PluralProblems.MISSING_OTHER_VARIANT.at(position);
      // No whole number is "other" in Polish or Russian, so translation platforms leave it out.
      boolean complete =
          variants
              .keySet()
              .containsAll(LocalePluralRules.usedCategories(attempt.localeRole().locale(), false));
      if (variants.isEmpty() || !(complete || attempt.localeRole().isBase())) {
        throw new InvalidInputException(lack);
      }
      attempt.findings().add(lack);
      copyLastToOther(variants);
    }
    return variants;
  }

  /** The texts for 0, 1 and 2. The last serves every other number. */
  static Map<PluralCategory, SourceText> readGenderVariants(
      List<DataNode.Member> members, Position position, VariantTextFinder text)
      throws InvalidInputException {
    Map<PluralCategory, SourceText> variants = new EnumMap<>(PluralCategory.class);
    for (DataNode.Member member : members) {
      PluralCategory number = CATEGORIES_BY_GENDER.get(member.name());
      if (number != null) {
        text.find(member).ifPresent(quote -> variants.put(number, quote));
      }
    }
    if (variants.isEmpty()) {
      throw new InvalidInputException(PluralProblems.NO_VARIANTS.at(position));
    }
    copyLastToOther(variants);
    return variants;
  }

  private static void copyLastToOther(Map<PluralCategory, SourceText> variants) {
    variants.put(PluralCategory.OTHER, List.copyOf(variants.values()).get(variants.size() - 1));
  }
}
