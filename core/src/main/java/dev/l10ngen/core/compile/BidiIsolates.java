package dev.l10ngen.core.compile;

import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Marks the text arguments that the runtime must wrap in Unicode bidirectional isolates, so that an
 * argument's direction cannot reorder the words around it.
 */
final class BidiIsolates {
  /**
   * A style that is encoded with the prefix {@code R} if the surrounding text runs from right to
   * left, and {@code L} otherwise.
   */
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

  private static Text addTo(Text text, boolean inRightToLeftText) {
    return text.withSegments(
        text.segments().stream().map(it -> addTo(it, inRightToLeftText)).toList());
  }

  private static Segment addTo(Segment segment, boolean inRightToLeftText) {
    if (segment instanceof Segment.Plural plural) {
      return plural.mapTexts(variant -> addTo(variant, inRightToLeftText));
    }
    if (segment instanceof Segment.Placeholder placeholder
        && (placeholder.style().type() == ArgumentType.TEXT
            || placeholder.style().type() == ArgumentType.ANY)) {
      return new Segment.Placeholder(
          placeholder.argument(),
          new IsolatedStyle(placeholder.style(), inRightToLeftText),
          placeholder.name(),
          placeholder.numbered(),
          placeholder.span());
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

  private static boolean isRightToLeft(int codePoint) {
    byte direction = Character.getDirectionality(codePoint);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }
}
