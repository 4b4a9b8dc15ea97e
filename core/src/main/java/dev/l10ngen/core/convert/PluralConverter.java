package dev.l10ngen.core.convert;

import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Converts any selection by number, such as a {@code choice}, to a plural of the target platform.
 * It evaluates the source for sample numbers, and gives each plural category the text that most of
 * its numbers select.
 */
final class PluralConverter {
  static final int CONSECUTIVE_SAMPLES = 200;

  private static final int[] SAMPLE_NUMBERS =
      IntStream.concat(IntStream.range(0, CONSECUTIVE_SAMPLES), IntStream.of(1_000, 1_000_000))
          .toArray();

  final List<Segment.Case> cases = new ArrayList<>();
  final Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);

  /** The numbers whose own text the target cannot express, each with the text it gets instead. */
  final NavigableMap<Integer, Text> substitutedTexts = new TreeMap<>();

  /** The texts of a choice that no sample number selects. */
  final List<Text> unreachedTexts = new ArrayList<>();

  private final List<Segment> sourceSegments;
  private final Set<Text> reachedTexts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final PluralResolver resolver;
  private final Function<List<Segment>, Text> segmentConverter;
  private final Map<List<Text>, Text> textsByChoices = new HashMap<>();
  private final Map<String, Text> textsByFingerprint = new HashMap<>();
  private final Set<PluralCategory> sourceCategories = EnumSet.of(PluralCategory.OTHER);

  /** Creates a converter. {@code segmentConverter} converts segments to the target's syntax. */
  PluralConverter(
      List<Segment> sourceSegments,
      PluralResolver resolver,
      Function<List<Segment>, Text> segmentConverter) {
    this.sourceSegments = sourceSegments;
    this.resolver = resolver;
    this.segmentConverter = segmentConverter;
  }

  /**
   * Fills in {@link #cases}, {@link #variants} and {@link #substitutedTexts}, and returns this
   * converter.
   *
   * @param exactCaseLimit how many numbers, counting from 0, can have their own text on the target
   * @param usesZeroCategory whether the target can give 0 its own text only through the "zero"
   *     category
   */
  @SuppressWarnings("ReferenceEquality") // Texts with the same wording are one object here.
  PluralConverter computeVariants(int exactCaseLimit, boolean usesZeroCategory) {
    Map<PluralCategory, Map<Integer, Text>> byCategory = new EnumMap<>(PluralCategory.class);
    IntFunction<PluralCategory> rules = LocalePluralRules.categorySelector(resolver.readerLocale());
    IntFunction<Function<Segment.Plural, Text>> selectors = resolver.selectorByNumber();
    for (int number : SAMPLE_NUMBERS) {
      byCategory
          .computeIfAbsent(rules.apply(number), unused -> new TreeMap<>())
          .put(number, convertSelection(selectors.apply(number)));
    }
    findUnreachedTexts();
    int exactLimit =
        usesZeroCategory && byCategory.containsKey(PluralCategory.ZERO) ? 0 : exactCaseLimit;
    Map<Integer, Text> exactTexts = new TreeMap<>();
    byCategory.forEach(
        (category, texts) -> {
          Text mostCommon = findMostCommonText(texts, exactLimit);
          variants.put(category, mostCommon);
          texts.forEach(
              (number, text) -> {
                if (text != mostCommon && number < exactLimit) {
                  exactTexts.put(number, text);
                } else if (text != mostCommon) {
                  substitutedTexts.put(number, mostCommon);
                }
              });
        });
    Set<PluralCategory> requiredCategories = EnumSet.of(PluralCategory.OTHER);
    requiredCategories.addAll(LocalePluralRules.usedCategories(resolver.readerLocale(), true));
    // The categories that no sample number selected apply only to fractions.
    requiredCategories.forEach(
        it ->
            variants.computeIfAbsent(
                it,
                category ->
                    convertSelection(
                        plural ->
                            plural.matchesExactNumbers()
                                ? plural.other()
                                : plural.variants().getOrDefault(category, plural.other()))));
    Text other = variants.get(PluralCategory.OTHER);
    variants
        .entrySet()
        .removeIf(it -> it.getValue() == other && !sourceCategories.contains(it.getKey()));
    exactTexts.forEach(
        (number, text) -> {
          if (usesZeroCategory) {
            variants.put(PluralCategory.ZERO, text);
          } else {
            cases.add(new Segment.Case(Segment.Case.exactSelector(number), text));
          }
        });
    return this;
  }

  private void findUnreachedTexts() {
    for (Segment segment : sourceSegments) {
      if (segment instanceof Segment.Plural choice
          && choice.argument() == resolver.argument()
          && choice.style().selectorKind() == ArgumentStyle.SelectorKind.RANGE) {
        choice.texts().stream()
            .filter(it -> !reachedTexts.contains(it))
            .forEach(unreachedTexts::add);
      }
    }
  }

  private Text convertSelection(Function<Segment.Plural, Text> selector) {
    List<Text> chosen = new ArrayList<>();
    List<Segment> resolved =
        resolver.resolve(
            sourceSegments,
            plural -> {
              sourceCategories.addAll(
                  plural.matchesExactNumbers() ? Set.of() : plural.variants().keySet());
              chosen.add(selector.apply(plural));
              reachedTexts.add(chosen.get(chosen.size() - 1));
              return chosen.get(chosen.size() - 1);
            });
    return textsByChoices.computeIfAbsent(
        chosen,
        unused -> {
          Text text = segmentConverter.apply(resolved);
          return textsByFingerprint.computeIfAbsent(fingerprint(text), wording -> text);
        });
  }

  /**
   * Returns the most common text among the numbers that cannot have an exact case, or the first
   * text if there are no such numbers.
   */
  private static Text findMostCommonText(Map<Integer, Text> texts, int exactLimit) {
    IdentityHashMap<Text, Integer> votes = new IdentityHashMap<>();
    Text best = texts.values().iterator().next();
    for (Map.Entry<Integer, Text> entry : texts.entrySet()) {
      if (entry.getKey() >= exactLimit
          && votes.merge(entry.getValue(), 1, Integer::sum) > votes.getOrDefault(best, 0)) {
        best = entry.getValue();
      }
    }
    return best;
  }

  /** Returns a string that is equal for texts with the same wording, whatever their position. */
  private static String fingerprint(Text text) {
    StringBuilder wording = new StringBuilder(text.source().text());
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        wording.append(plural.variants().keySet());
        plural.texts().forEach(it -> wording.append('\0').append(fingerprint(it)));
      }
    }
    return wording.toString();
  }
}
