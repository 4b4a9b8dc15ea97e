package dev.l10ngen.core.format.android;

import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The style of the integer that selects an item of an Android {@code <plurals>}, and the heuristic
 * that finds which format argument shows it. Android takes the count separately from the format
 * arguments, so the file does not specify this.
 */
enum AndroidCountStyle implements ArgumentStyle {
  INSTANCE;

  private static final Pattern FOLLOWING_WORDS = Pattern.compile("(?:[^\\p{L}%]*+\\p{L}++){0,3}+");
  private static final Pattern COUNT_LIKE_NAME = Pattern.compile("(?i).*(count|num|quantity).*");
  private static final int STEM_LENGTH = 3;

  /** Each candidate is compared with the whole singular, so a huge text must not have too many. */
  private static final int MAX_CANDIDATES = 100;

  @Override
  public ArgumentType type() {
    return ArgumentType.LONG;
  }

  @Override
  public List<Integer> encode(int argument) {
    return List.of((int) 'P', argument);
  }

  @Override
  public Optional<String> pattern() {
    return Optional.of("0.0 0 0");
  }

  @Override
  public boolean hasExplicitZeroVariant() {
    return false;
  }

  @Override
  public boolean usesRequestedLocaleRules() {
    return true;
  }

  /** Returns the argument position after the highest one that the items use. */
  static int nextFreePosition(Map<PluralCategory, Text> variants) {
    return variants.values().stream()
            .flatMap(it -> it.argumentUses().stream())
            .mapToInt(Segment.ArgumentUse::argument)
            .max()
            .orElse(0)
        + 1;
  }

  /**
   * Returns the position of the argument that most likely shows the count, judging by the base
   * locale's items. If none does, the count becomes an extra argument at the next free position.
   */
  static int inferCountArgument(Map<PluralCategory, Text> variants) {
    List<Segment.ArgumentUse> uses =
        Objects.requireNonNull(variants.get(PluralCategory.OTHER)).argumentUses().stream()
            .limit(MAX_CANDIDATES)
            .toList();
    Text one = variants.get(PluralCategory.ONE);
    List<Segment.ArgumentUse> integers =
        uses.stream().filter(it -> it.style().type().isWholeNumber()).toList();
    List<Segment.ArgumentUse> untyped =
        uses.stream().filter(it -> it.style().type() == ArgumentType.ANY).toList();
    // The candidates are in order of preference: an integer that "one" omits, an integer followed
    // by different words in "one", an integer named like a count, any integer, and lastly a %s that
    // precedes an inflected word or is the only %s and is omitted from "one".
    return Stream.of(
            integers.stream().filter(it -> one != null && findSameArgument(it, one).isEmpty()),
            integers.stream()
                .filter(
                    it ->
                        one != null
                            && !wordsAfter(it)
                                .equals(
                                    findSameArgument(it, one)
                                        .map(AndroidCountStyle::wordsAfter)
                                        .orElse(List.of()))),
            integers.stream().filter(it -> COUNT_LIKE_NAME.matcher(it.name()).matches()),
            integers.stream(),
            untyped.stream()
                .filter(
                    it ->
                        one != null
                            && findSameArgument(it, one)
                                .map(other -> isFollowedByInflectedWord(it, other))
                                .orElse(untyped.size() == 1)))
        .flatMap(candidates -> candidates)
        .findFirst()
        .map(Segment.ArgumentUse::argument)
        .orElseGet(() -> nextFreePosition(variants));
  }

  private static Optional<Segment.ArgumentUse> findSameArgument(
      Segment.ArgumentUse use, Text other) {
    return other.argumentUses().stream().filter(it -> it.argument() == use.argument()).findFirst();
  }

  /**
   * Returns whether the word after the placeholder is inflected, as in "%s bytes" and "%s byte".
   * "%s are" and "%s is" do not qualify, because the argument there may be a list of names.
   */
  private static boolean isFollowedByInflectedWord(
      Segment.ArgumentUse pluralUse, Segment.ArgumentUse singularUse) {
    String plural = wordsAfter(pluralUse).get(0);
    String singular = wordsAfter(singularUse).get(0);
    return plural.length() > singular.length() && plural.regionMatches(0, singular, 0, STEM_LENGTH);
  }

  /**
   * Returns up to three words that follow a placeholder, stopping at the next placeholder. If there
   * are none, the list contains one empty string.
   */
  private static List<String> wordsAfter(Segment.ArgumentUse use) {
    Matcher words = FOLLOWING_WORDS.matcher(use.span().source().text().substring(use.span().end()));
    String found = words.lookingAt() ? words.group() : "";
    return List.of(found.replaceAll("\\P{L}+", " ").strip().split(" ", -1));
  }
}
