package dev.l10ngen.processor.kinds.strings.compile;

import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Style;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Marks the text arguments that the runtime is to wrap in direction isolates. */
final class Isolates {
  /** A style with a letter before it, which says whether the words around it run right to left. */
  record Isolated(Style inner, boolean always) implements Style {
    @Override
    public ArgumentType type() {
      return inner.type();
    }

    @Override
    public List<Integer> sizeArguments() {
      return inner.sizeArguments();
    }

    @Override
    public List<Integer> stored(int argument) {
      List<Integer> numbers = new ArrayList<>(List.of((int) (always ? 'R' : 'L')));
      numbers.addAll(inner.stored(argument));
      return numbers;
    }

    @Override
    public Optional<String> pattern() {
      return inner.pattern();
    }
  }

  private Isolates() {}

  static Text addTo(Text text) {
    return text.uses().isEmpty() ? text : addTo(text, hasRightToLeft(text));
  }

  private static Text addTo(Text text, boolean always) {
    return text.with(text.segments().stream().map(it -> addTo(it, always)).toList());
  }

  private static Segment addTo(Segment segment, boolean always) {
    if (segment instanceof Segment.Plural plural) {
      return plural.map(variant -> addTo(variant, always));
    }
    if (segment instanceof Segment.Placeholder it
        && (it.style().type() == ArgumentType.TEXT || it.style().type() == ArgumentType.ANY)) {
      return new Segment.Placeholder(
          it.argument(), new Isolated(it.style(), always), it.name(), it.numbered(), it.span());
    }
    return segment;
  }

  private static boolean hasRightToLeft(Text text) {
    return text.segments().stream()
        .anyMatch(
            it ->
                it instanceof Segment.Plural plural
                    ? plural.texts().stream().anyMatch(Isolates::hasRightToLeft)
                    : it instanceof Segment.Fixed fixed
                        && fixed.text().codePoints().anyMatch(Isolates::isRightToLeft));
  }

  private static boolean isRightToLeft(int letter) {
    byte direction = Character.getDirectionality(letter);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }
}
