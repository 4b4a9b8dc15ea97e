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

/**
 * Reads the variants of a plural ("one", "other" and so on) or of a gender rule, and supplies a
 * missing {@code other} variant where the intent is clear.
 */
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

  /** Returns the variants' texts by category. The result always contains {@code OTHER}. */
  static Map<PluralCategory, SourceText> readPluralVariants(
      List<DataNode.Member> members,
      Position position,
      EntryParseContext context,
      VariantTextFinder textFinder)
      throws InvalidInputException {
    Map<PluralCategory, SourceText> variants = new EnumMap<>(PluralCategory.class);
    for (DataNode.Member member : members) {
      Optional<PluralCategory> category = PluralCategory.of(member.name());
      if (category.isPresent()) {
        textFinder.find(member).ifPresent(text -> variants.put(category.get(), text));
      } else {
        String hint = NameSuggester.didYouMean(member.name(), CATEGORY_KEYWORDS);
        context
            .findings()
            .add(PluralProblems.UNKNOWN_CATEGORY.at(member.position(), member.name(), hint));
      }
    }
    if (!variants.containsKey(PluralCategory.OTHER)) {
      Finding missingOther = PluralProblems.MISSING_OTHER_VARIANT.at(position);
      // No integer has the category "other" in Polish or Russian, so translation platforms omit it.
      boolean coversAllIntegers =
          variants
              .keySet()
              .containsAll(LocalePluralRules.usedCategories(context.localeRole().locale(), false));
      if (variants.isEmpty() || !(coversAllIntegers || context.localeRole().isBase())) {
        throw new InvalidInputException(missingOther);
      }
      context.findings().add(missingOther);
      copyLastToOther(variants);
    }
    return variants;
  }

  /**
   * Returns the texts for the genders 0, 1 and 2. The last one is also used for every other number.
   */
  static Map<PluralCategory, SourceText> readGenderVariants(
      List<DataNode.Member> members, Position position, VariantTextFinder textFinder)
      throws InvalidInputException {
    Map<PluralCategory, SourceText> variants = new EnumMap<>(PluralCategory.class);
    for (DataNode.Member member : members) {
      PluralCategory category = CATEGORIES_BY_GENDER.get(member.name());
      if (category != null) {
        textFinder.find(member).ifPresent(text -> variants.put(category, text));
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
