package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.locale.PluralCategory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The whole number that chooses a plural's item. Android takes it apart from the arguments. */
enum Count implements Style {
  STYLE;

  private static final Pattern WORDS = Pattern.compile("(?:[^\\p{L}%]*+\\p{L}++){0,3}+");
  private static final Pattern LABEL = Pattern.compile("(?i).*(count|num|quantity).*");
  private static final int STEM = 3;

  @Override
  public ArgumentType type() {
    return ArgumentType.LONG;
  }

  @Override
  public List<Integer> stored(int argument) {
    return List.of((int) 'P', argument);
  }

  @Override
  public Optional<String> pattern() {
    return Optional.of("0.0 0 0");
  }

  @Override
  public boolean reservesZero() {
    return false;
  }

  @Override
  public boolean followsReader() {
    return true;
  }

  /** The position after all that the items show. */
  static int ownPosition(Map<PluralCategory, Text> variants) {
    return variants.values().stream()
            .flatMap(it -> it.uses().stream())
            .mapToInt(Segment.Use::argument)
            .max()
            .orElse(0)
        + 1;
  }

  /** The argument that shows the count, as far as the base's items tell; else one of its own. */
  static int among(Map<PluralCategory, Text> variants) {
    List<Segment.Use> shown = Objects.requireNonNull(variants.get(PluralCategory.OTHER)).uses();
    Text one = variants.get(PluralCategory.ONE);
    List<Segment.Use> whole =
        shown.stream().filter(it -> it.style().type().isWholeNumber()).toList();
    List<Segment.Use> open =
        shown.stream().filter(it -> it.style().type() == ArgumentType.ANY).toList();
    return Stream.of(
            whole.stream().filter(it -> one != null && twin(it, one).isEmpty()),
            whole.stream()
                .filter(
                    it ->
                        one != null
                            && !wordsAfter(it)
                                .equals(twin(it, one).map(Count::wordsAfter).orElse(List.of()))),
            whole.stream().filter(it -> LABEL.matcher(it.name()).matches()),
            whole.stream(),
            open.stream()
                .filter(
                    it ->
                        one != null
                            && twin(it, one)
                                .map(other -> inflects(it, other))
                                .orElse(open.size() == 1)))
        .flatMap(candidates -> candidates)
        .findFirst()
        .map(Segment.Use::argument)
        .orElseGet(() -> ownPosition(variants));
  }

  private static Optional<Segment.Use> twin(Segment.Use use, Text other) {
    return other.uses().stream().filter(it -> it.argument() == use.argument()).findFirst();
  }

  /** As in "%s bytes" and "%s byte", but not in "%s are" and "%s is", where names may stand. */
  private static boolean inflects(Segment.Use many, Segment.Use one) {
    String plural = wordsAfter(many).get(0);
    String singular = wordsAfter(one).get(0);
    return plural.length() > singular.length() && plural.regionMatches(0, singular, 0, STEM);
  }

  /** The next few, up to another placeholder. Without any there is one, which is empty. */
  private static List<String> wordsAfter(Segment.Use use) {
    Matcher words = WORDS.matcher(use.span().quote().text().substring(use.span().end()));
    String found = words.lookingAt() ? words.group() : "";
    return List.of(found.replaceAll("\\P{L}+", " ").strip().split(" ", -1));
  }
}
