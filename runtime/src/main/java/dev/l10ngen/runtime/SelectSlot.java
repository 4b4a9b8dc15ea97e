package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** A {@code select}. */
final class SelectSlot extends SelectorSlot {
  private final String[] keywords;

  SelectSlot(int argument, String[] keywords, CompiledTemplate[] texts) {
    super(argument, texts);
    this.keywords = keywords;
  }

  @Override
  int findBranchIndex(@Nullable Object value, int otherwise) {
    String word = String.valueOf(value);
    for (int i = 0; i < keywords.length; i++) {
      if (keywords[i].equals(word)) {
        return i;
      }
    }
    // Constants are in capitals, and keywords seldom are.
    for (int i = 0; value instanceof Enum && i < keywords.length; i++) {
      if (keywords[i].equalsIgnoreCase(((Enum<?>) value).name())) {
        return i;
      }
    }
    return otherwise;
  }
}
