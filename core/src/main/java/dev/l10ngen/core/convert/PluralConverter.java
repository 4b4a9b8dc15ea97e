package dev.l10ngen.core.convert;

import dev.l10ngen.core.locale.LocalePluralRules;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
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
 * Makes a plural of the target's from any choice by a number. It tries the numbers, and gives each
 * category the text that most of its numbers get.
 */
final class PluralConverter {
  private static final int[] SAMPLE_NUMBERS =
      IntStream.concat(IntStream.range(0, 200), IntStream.of(1_000, 1_000_000)).toArray();

  final List<Segment.Case> cases = new ArrayList<>();
  final Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);

  /** The numbers that cannot have their own text, with the one that they get. */
  final NavigableMap<Integer, Text> substitutedTexts = new TreeMap<>();

  private final List<Segment> sourceSegments;
  private final PluralResolver resolver;
  private final Function<List<Segment>, Text> segmentConverter;
  private final Map<List<Text>, Text> textsByChoices = new HashMap<>();
  private final Map<String, Text> textsByFingerprint = new HashMap<>();
  private final Set<PluralCategory> sourceCategories = EnumSet.of(PluralCategory.OTHER);

  /** {@code convert} says segments in the target's terms. */
  PluralConverter(
      List<Segment> source, PluralResolver picks, Function<List<Segment>, Text> convert) {
    this.sourceSegments = source;
    this.resolver = picks;
    this.segmentConverter = convert;
  }

  /** {@code viaZero} is for a target whose only way to single out 0 is the category. */
  @SuppressWarnings("ReferenceEquality") // Texts of one wording are one object here.
  PluralConverter computeVariants(int singledOut, boolean viaZero) {
    Map<PluralCategory, Map<Integer, Text>> byCategory = new EnumMap<>(PluralCategory.class);
    IntFunction<PluralCategory> rules = LocalePluralRules.categorySelector(resolver.readerLocale());
    IntFunction<Function<Segment.Plural, Text>> choices = resolver.selectorByNumber();
    for (int number : SAMPLE_NUMBERS) {
      byCategory
          .computeIfAbsent(rules.apply(number), unused -> new TreeMap<>())
          .put(number, convertSelection(choices.apply(number)));
    }
    int apart = viaZero && byCategory.containsKey(PluralCategory.ZERO) ? 0 : singledOut;
    Map<Integer, Text> singles = new TreeMap<>();
    byCategory.forEach(
        (category, texts) -> {
          Text usual = findMostCommonText(texts, apart);
          variants.put(category, usual);
          texts.forEach(
              (number, text) -> {
                if (text != usual && number < apart) {
                  singles.put(number, text);
                } else if (text != usual) {
                  substitutedTexts.put(number, usual);
                }
              });
        });
    Set<PluralCategory> all = EnumSet.of(PluralCategory.OTHER);
    all.addAll(LocalePluralRules.usedCategories(resolver.readerLocale(), true));
    // These serve fractions alone.
    all.forEach(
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
    singles.forEach(
        (number, text) -> {
          if (viaZero) {
            variants.put(PluralCategory.ZERO, text);
          } else {
            cases.add(new Segment.Case(Segment.Case.exactSelector(number), text));
          }
        });
    return this;
  }

  private Text convertSelection(Function<Segment.Plural, Text> choice) {
    List<Text> chosen = new ArrayList<>();
    List<Segment> resolved =
        resolver.resolve(
            sourceSegments,
            plural -> {
              sourceCategories.addAll(
                  plural.matchesExactNumbers() ? Set.of() : plural.variants().keySet());
              chosen.add(choice.apply(plural));
              return chosen.get(chosen.size() - 1);
            });
    return textsByChoices.computeIfAbsent(
        chosen,
        unused -> {
          Text text = segmentConverter.apply(resolved);
          return textsByFingerprint.computeIfAbsent(fingerprint(text), wording -> text);
        });
  }

  /** Among the numbers that cannot be singled out, if there are any. */
  private static Text findMostCommonText(Map<Integer, Text> texts, int apart) {
    IdentityHashMap<Text, Integer> votes = new IdentityHashMap<>();
    Text best = texts.values().iterator().next();
    for (Map.Entry<Integer, Text> each : texts.entrySet()) {
      if (each.getKey() >= apart
          && votes.merge(each.getValue(), 1, Integer::sum) > votes.getOrDefault(best, 0)) {
        best = each.getValue();
      }
    }
    return best;
  }

  /** The same for texts that show the same, wherever they were written. */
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
