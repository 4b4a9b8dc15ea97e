package dev.l10ngen.core.compile;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Marks the text arguments that the runtime is to wrap in direction isolates. */
final class BidiIsolates {
  /** A style with a letter before it, which says whether the words around it run right to left. */
  record IsolatedStyle(ArgumentStyle delegate, boolean inRightToLeftText) implements ArgumentStyle {
    @Override
    public ArgumentType type() {
      return delegate.type();
    }

    @Override
    public List<Integer> sizeArguments() {
      return delegate.sizeArguments();
    }

    @Override
    public List<Integer> encode(int argument) {
      List<Integer> numbers = new ArrayList<>(List.of((int) (inRightToLeftText ? 'R' : 'L')));
      numbers.addAll(delegate.encode(argument));
      return numbers;
    }

    @Override
    public Optional<String> pattern() {
      return delegate.pattern();
    }
  }

  private BidiIsolates() {}

  static Text addTo(Text text) {
    return text.argumentUses().isEmpty() ? text : addTo(text, hasRightToLeftText(text));
  }

  private static Text addTo(Text text, boolean always) {
    return text.withSegments(text.segments().stream().map(it -> addTo(it, always)).toList());
  }

  private static Segment addTo(Segment segment, boolean always) {
    if (segment instanceof Segment.Plural plural) {
      return plural.mapTexts(variant -> addTo(variant, always));
    }
    if (segment instanceof Segment.Placeholder it
        && (it.style().type() == ArgumentType.TEXT || it.style().type() == ArgumentType.ANY)) {
      return new Segment.Placeholder(
          it.argument(),
          new IsolatedStyle(it.style(), always),
          it.name(),
          it.numbered(),
          it.span());
    }
    return segment;
  }

  private static boolean hasRightToLeftText(Text text) {
    return text.segments().stream()
        .anyMatch(
            it ->
                it instanceof Segment.Plural plural
                    ? plural.texts().stream().anyMatch(BidiIsolates::hasRightToLeftText)
                    : it instanceof Segment.FixedText fixed
                        && fixed.text().codePoints().anyMatch(BidiIsolates::isRightToLeft));
  }

  private static boolean isRightToLeft(int letter) {
    byte direction = Character.getDirectionality(letter);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }
}
