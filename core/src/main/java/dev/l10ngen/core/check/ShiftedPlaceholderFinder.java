package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.locale.PluralCategory;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds a plural variant that leaves out the number and numbers its other placeholders anew, as "A
 * note in %1$s" does beside "%1$s notes in %2$s". It then shows the number in place of the name.
 */
final class ShiftedPlaceholderFinder {
  private static final Problem SHIFTED =
      new Problem(
          Rule.PLACEHOLDER_DROPPED,
          "the \"{1}\" variant of \"{0}\" shows argument {2} where \"other\" shows argument {3}",
          "Write {4}, because every variant gets the same arguments.");

  private static final Pattern WORD = Pattern.compile("\\p{L}++");

  /** The search takes quadratic time, and no sentence has more parts than this. */
  private static final int MAX_SEGMENTS = 200;

  private ShiftedPlaceholderFinder() {}

  static Optional<Finding> find(EntryComparison comparison, Text text) {
    for (Segment.Plural plural : TextQueries.grammaticalPlurals(text)) {
      List<Segment.Placeholder> all = TextQueries.topLevelPlaceholders(plural.other());
      if (all.size() < 2
          || plural.texts().stream().anyMatch(it -> it.segments().size() > MAX_SEGMENTS)) {
        continue;
      }
      for (Map.Entry<PluralCategory, Text> variant : plural.variants().entrySet()) {
        Optional<Segment.Placeholder> shifted = findShifted(plural, all, variant.getValue());
        if (shifted.isPresent()) {
          int argument = shifted.get().argument();
          Segment.Placeholder meant = findArgument(all, argument + 1).orElseThrow();
          return Optional.of(
              comparison.createFinding(
                  SHIFTED,
                  shifted.get().span().position(),
                  variant.getKey().keyword(),
                  text.syntax().argumentLabel(shifted.get(), argument),
                  text.syntax().argumentLabel(meant, argument + 1),
                  meant.numbered()
                      ? meant.span().text()
                      : text.syntax().writeNumbered(meant, argument + 1)));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Segment.Placeholder> findShifted(
      Segment.Plural plural, List<Segment.Placeholder> all, Text variant) {
    int last = all.stream().mapToInt(Segment.Placeholder::argument).max().orElseThrow();
    if (variant.argumentUses().stream().anyMatch(it -> it.argument() >= last)) {
      return Optional.empty();
    }
    for (Segment.Placeholder placeholder : TextQueries.topLevelPlaceholders(variant)) {
      Optional<Segment.Placeholder> own = findArgument(all, placeholder.argument());
      Optional<Segment.Placeholder> next = findArgument(all, placeholder.argument() + 1);
      if (own.isPresent()
          && next.isPresent()
          && standsFor(placeholder, variant, own.get(), next.get(), plural)) {
        return Optional.of(placeholder);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether a placeholder is like {@code next} and unlike {@code own}, which has its
   * position in "other". Their types decide, and else the words before them.
   */
  private static boolean standsFor(
      Segment.Placeholder placeholder,
      Text variant,
      Segment.Placeholder own,
      Segment.Placeholder next,
      Segment.Plural plural) {
    ArgumentType type = placeholder.style().type();
    if (type != next.style().type()) {
      return false;
    }
    Text other = plural.other();
    List<String> before = wordsBeside(placeholder, variant, -1);
    List<String> after = wordsBeside(placeholder, variant, 1);
    List<String> afterOwn = wordsBeside(own, other, 1);
    if (startAlike(after, afterOwn)) {
      return false;
    }
    if (own.style().type().isNumber() && !type.isNumber()) {
      return startAlike(before, wordsBeside(next, other, -1))
          || startAlike(after, wordsBeside(next, other, 1))
          || (before.size() + wordsBeside(own, other, -1).size() > 0 && after.isEmpty());
    }
    // In "You, %1$s and %2$s", the first argument is no number, and "You and %1$s" is right.
    return (own.argument() == plural.argument() || afterOwn.size() > 1)
        && startAlike(before, wordsBeside(next, other, -1))
        && !startAlike(before, wordsBeside(own, other, -1));
  }

  /** Returns whether the nearest words are one word, apart from an ending. */
  private static boolean startAlike(List<String> words, List<String> others) {
    return !words.isEmpty()
        && !others.isEmpty()
        && (words.get(0).startsWith(others.get(0)) || others.get(0).startsWith(words.get(0)));
  }

  /**
   * Returns the words before or after a placeholder, up to the next one, with the nearest first.
   */
  private static List<String> wordsBeside(Segment.Placeholder placeholder, Text text, int step) {
    int index = text.segments().indexOf(placeholder) + step;
    List<String> words = new ArrayList<>();
    if (index >= 0
        && index < text.segments().size()
        && text.segments().get(index) instanceof Segment.Literal literal) {
      WORD.matcher(literal.text()).results().forEach(it -> words.add(it.group()));
    }
    if (step < 0) {
      Collections.reverse(words);
    }
    return words;
  }

  private static Optional<Segment.Placeholder> findArgument(
      List<Segment.Placeholder> placeholders, int argument) {
    return placeholders.stream().filter(it -> it.argument() == argument).findFirst();
  }
}
