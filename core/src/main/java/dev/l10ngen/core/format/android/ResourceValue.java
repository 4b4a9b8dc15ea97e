package dev.l10ngen.core.format.android;

import dev.l10ngen.core.model.SourceText;
import java.util.List;
import java.util.Set;

/** What stands in a string or an item. */
sealed interface ResourceValue {
  /** {@code name} is that of a string, or "" for anything else, such as the system's texts. */
  record Reference(String name) implements ResourceValue {}

  /**
   * A text.
   *
   * @param displayText as Android shows it
   * @param textWithTags the same with its styling tags
   * @param formatted false if it says that it is no format
   */
  record TextValue(
      SourceText displayText,
      SourceText textWithTags,
      List<XliffLabel> xliffLabels,
      boolean formatted,
      Set<SyntaxError> syntaxErrors)
      implements ResourceValue {
    /** The id of the {@code xliff:g} around an offset, or "". */
    String xliffIdAt(int offset) {
      return xliffLabels.stream()
          .filter(it -> it.start() <= offset && offset < it.end())
          .map(XliffLabel::id)
          .findFirst()
          .orElse("");
    }

    boolean isStyled() {
      return !displayText.text().equals(textWithTags.text());
    }
  }

  /** The part of a text that an {@code xliff:g} holds. */
  record XliffLabel(String id, int start, int end) {}

  /** What aapt2 refuses. */
  enum SyntaxError {
    UNESCAPED_APOSTROPHE,
    INVALID_UNICODE_ESCAPE
  }
}
