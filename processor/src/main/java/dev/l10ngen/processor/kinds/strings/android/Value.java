package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.kinds.strings.model.Quote;
import java.util.List;
import java.util.Set;

/** What stands in a string or an item. */
sealed interface Value {
  /** {@code name} is that of a string, or "" for anything else, such as the system's texts. */
  record Reference(String name) implements Value {}

  /**
   * A text.
   *
   * @param shown as Android shows it
   * @param tagged the same with its styling tags
   * @param formatted false if it says that it is no format
   */
  record Written(Quote shown, Quote tagged, List<Label> labels, boolean formatted, Set<Flaw> flaws)
      implements Value {
    /** The id of the {@code xliff:g} around an offset, or "". */
    String labelAt(int offset) {
      return labels.stream()
          .filter(it -> it.start() <= offset && offset < it.end())
          .map(Label::id)
          .findFirst()
          .orElse("");
    }

    boolean isStyled() {
      return !shown.text().equals(tagged.text());
    }
  }

  /** The part of a text that an {@code xliff:g} holds. */
  record Label(String id, int start, int end) {}

  /** What aapt2 refuses. */
  enum Flaw {
    APOSTROPHE,
    ESCAPE
  }
}
