package dev.l10ngen.core.format.android;

import dev.l10ngen.core.model.SourceText;
import java.util.List;
import java.util.Set;

/** The content of an Android {@code <string>} or {@code <item>}: a text or a reference. */
sealed interface ResourceValue {
  /**
   * A reference such as {@code @string/title}. {@code name} is the string's name, or "" for any
   * other target, such as {@code @android:string/ok}.
   */
  record Reference(String name) implements ResourceValue {}

  /**
   * A text, with its quotes and escapes decoded.
   *
   * @param displayText the characters that Android shows
   * @param textWithTags the same text with its styling tags, such as {@code <b>}
   * @param formatted false if the element has {@code formatted="false"}
   */
  record TextValue(
      SourceText displayText,
      SourceText textWithTags,
      List<XliffLabel> xliffLabels,
      boolean formatted,
      Set<SyntaxError> syntaxErrors)
      implements ResourceValue {
    /** Returns the id of the {@code xliff:g} element around an offset, or "" if there is none. */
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

  /** The id of an {@code xliff:g} element, and the range of the display text that it encloses. */
  record XliffLabel(String id, int start, int end) {}

  /** What aapt2 rejects in a text, or may read otherwise than its author meant. */
  enum SyntaxError {
    UNESCAPED_APOSTROPHE,
    INVALID_UNICODE_ESCAPE,
    /** A quotation mark is dropped, and it neither encloses the text nor an attribute's value. */
    UNESCAPED_QUOTE,
    /** The text shows a backslash, which may be half of a doubled escape. */
    ESCAPED_BACKSLASH,
    /** A text for Compose has an escape that only aapt2 decodes. */
    ESCAPE_OF_ANDROID
  }
}
