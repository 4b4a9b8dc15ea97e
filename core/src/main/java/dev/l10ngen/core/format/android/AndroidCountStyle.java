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

/** The whole number that chooses a plural's item. Android takes it apart from the arguments. */
enum AndroidCountStyle implements ArgumentStyle {
  INSTANCE;

  private static final Pattern FOLLOWING_WORDS = Pattern.compile("(?:[^\\p{L}%]*+\\p{L}++){0,3}+");
  private static final Pattern COUNT_LIKE_NAME = Pattern.compile("(?i).*(count|num|quantity).*");
  private static final int STEM_LENGTH = 3;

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

  /** The position after all that the items show. */
  static int nextFreePosition(Map<PluralCategory, Text> variants) {
    return variants.values().stream()
            .flatMap(it -> it.argumentUses().stream())
            .mapToInt(Segment.ArgumentUse::argument)
            .max()
            .orElse(0)
        + 1;
  }

  /** The argument that shows the count, as far as the base's items tell; else one of its own. */
  static int inferCountArgument(Map<PluralCategory, Text> variants) {
    List<Segment.ArgumentUse> shown =
        Objects.requireNonNull(variants.get(PluralCategory.OTHER)).argumentUses();
    Text one = variants.get(PluralCategory.ONE);
    List<Segment.ArgumentUse> whole =
        shown.stream().filter(it -> it.style().type().isWholeNumber()).toList();
    List<Segment.ArgumentUse> open =
        shown.stream().filter(it -> it.style().type() == ArgumentType.ANY).toList();
    return Stream.of(
            whole.stream().filter(it -> one != null && findSameArgument(it, one).isEmpty()),
            whole.stream()
                .filter(
                    it ->
                        one != null
                            && !wordsAfter(it)
                                .equals(
                                    findSameArgument(it, one)
                                        .map(AndroidCountStyle::wordsAfter)
                                        .orElse(List.of()))),
            whole.stream().filter(it -> COUNT_LIKE_NAME.matcher(it.name()).matches()),
            whole.stream(),
            open.stream()
                .filter(
                    it ->
                        one != null
                            && findSameArgument(it, one)
                                .map(other -> isFollowedByInflectedWord(it, other))
                                .orElse(open.size() == 1)))
        .flatMap(candidates -> candidates)
        .findFirst()
        .map(Segment.ArgumentUse::argument)
        .orElseGet(() -> nextFreePosition(variants));
  }

  private static Optional<Segment.ArgumentUse> findSameArgument(
      Segment.ArgumentUse use, Text other) {
    return other.argumentUses().stream().filter(it -> it.argument() == use.argument()).findFirst();
  }

  /** As in "%s bytes" and "%s byte", but not in "%s are" and "%s is", where names may stand. */
  private static boolean isFollowedByInflectedWord(
      Segment.ArgumentUse many, Segment.ArgumentUse one) {
    String plural = wordsAfter(many).get(0);
    String singular = wordsAfter(one).get(0);
    return plural.length() > singular.length() && plural.regionMatches(0, singular, 0, STEM_LENGTH);
  }

  /** The next few, up to another placeholder. Without any there is one, which is empty. */
  private static List<String> wordsAfter(Segment.ArgumentUse use) {
    Matcher words = FOLLOWING_WORDS.matcher(use.span().source().text().substring(use.span().end()));
    String found = words.lookingAt() ? words.group() : "";
    return List.of(found.replaceAll("\\P{L}+", " ").strip().split(" ", -1));
  }
}
