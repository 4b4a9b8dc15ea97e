package dev.l10ngen.runtime;

import org.jspecify.annotations.Nullable;

/** Formats a {@code select} of an ICU message pattern, which chooses a branch by keyword. */
final class SelectSlot extends SelectorSlot {
  private final String[] keywords;

  SelectSlot(int argumentIndex, String[] keywords, CompiledTemplate[] branches) {
    super(argumentIndex, branches);
    this.keywords = keywords;
  }

  @Override
  int findBranchIndex(@Nullable Object value, int defaultIndex) {
    String keyword = String.valueOf(value);
    for (int i = 0; i < keywords.length; i++) {
      if (keywords[i].equals(keyword)) {
        return i;
      }
    }
    // Enum constants are in upper case and keywords rarely are, so case is ignored for an enum.
    for (int i = 0; value instanceof Enum && i < keywords.length; i++) {
      if (keywords[i].equalsIgnoreCase(((Enum<?>) value).name())) {
        return i;
      }
    }
    return defaultIndex;
  }
}
