package dev.l10ngen.processor.kinds.strings.convert;

import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategories;
import dev.l10ngen.processor.locale.PluralCategory;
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
final class Recount {
  private static final int[] NUMBERS =
      IntStream.concat(IntStream.range(0, 200), IntStream.of(1_000, 1_000_000)).toArray();

  final List<Segment.Case> cases = new ArrayList<>();
  final Map<PluralCategory, Text> variants = new EnumMap<>(PluralCategory.class);

  /** The numbers that cannot have their own text, with the one that they get. */
  final NavigableMap<Integer, Text> lost = new TreeMap<>();

  private final List<Segment> source;
  private final Picks picks;
  private final Function<List<Segment>, Text> convert;
  private final Map<List<Text>, Text> byChoices = new HashMap<>();
  private final Map<String, Text> byWording = new HashMap<>();
  private final Set<PluralCategory> written = EnumSet.of(PluralCategory.OTHER);

  /** {@code convert} says segments in the target's terms. */
  Recount(List<Segment> source, Picks picks, Function<List<Segment>, Text> convert) {
    this.source = source;
    this.picks = picks;
    this.convert = convert;
  }

  /** {@code viaZero} is for a target whose only way to single out 0 is the category. */
  @SuppressWarnings("ReferenceEquality") // Texts of one wording are one object here.
  Recount run(int singledOut, boolean viaZero) {
    Map<PluralCategory, Map<Integer, Text>> byCategory = new EnumMap<>(PluralCategory.class);
    IntFunction<PluralCategory> rules = PluralCategories.rulesOf(picks.reader());
    IntFunction<Function<Segment.Plural, Text>> choices = picks.byNumber();
    for (int number : NUMBERS) {
      byCategory
          .computeIfAbsent(rules.apply(number), unused -> new TreeMap<>())
          .put(number, text(choices.apply(number)));
    }
    int apart = viaZero && byCategory.containsKey(PluralCategory.ZERO) ? 0 : singledOut;
    Map<Integer, Text> singles = new TreeMap<>();
    byCategory.forEach(
        (category, texts) -> {
          Text usual = commonest(texts, apart);
          variants.put(category, usual);
          texts.forEach(
              (number, text) -> {
                if (text != usual && number < apart) {
                  singles.put(number, text);
                } else if (text != usual) {
                  lost.put(number, usual);
                }
              });
        });
    Set<PluralCategory> all = EnumSet.of(PluralCategory.OTHER);
    all.addAll(PluralCategories.of(picks.reader(), true));
    // These serve fractions alone.
    all.forEach(
        it ->
            variants.computeIfAbsent(
                it,
                category ->
                    text(
                        plural ->
                            plural.exact()
                                ? plural.other()
                                : plural.variants().getOrDefault(category, plural.other()))));
    Text other = variants.get(PluralCategory.OTHER);
    variants.entrySet().removeIf(it -> it.getValue() == other && !written.contains(it.getKey()));
    singles.forEach(
        (number, text) -> {
          if (viaZero) {
            variants.put(PluralCategory.ZERO, text);
          } else {
            cases.add(new Segment.Case(Segment.Case.exactly(number), text));
          }
        });
    return this;
  }

  private Text text(Function<Segment.Plural, Text> choice) {
    List<Text> chosen = new ArrayList<>();
    List<Segment> resolved =
        picks.resolve(
            source,
            plural -> {
              written.addAll(plural.exact() ? Set.of() : plural.variants().keySet());
              chosen.add(choice.apply(plural));
              return chosen.get(chosen.size() - 1);
            });
    return byChoices.computeIfAbsent(
        chosen,
        unused -> {
          Text text = convert.apply(resolved);
          return byWording.computeIfAbsent(wording(text), wording -> text);
        });
  }

  /** Among the numbers that cannot be singled out, if there are any. */
  private static Text commonest(Map<Integer, Text> texts, int apart) {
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
  private static String wording(Text text) {
    StringBuilder wording = new StringBuilder(text.source().text());
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        wording.append(plural.variants().keySet());
        plural.texts().forEach(it -> wording.append('\0').append(wording(it)));
      }
    }
    return wording.toString();
  }
}
