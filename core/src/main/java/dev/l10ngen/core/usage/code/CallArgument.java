package dev.l10ngen.core.usage.code;

import java.util.List;

/** What the code shows about one argument of a call. */
public enum CallArgument {
  /** A string literal without a space. */
  WORD,
  /** A string literal with a space. */
  SENTENCE,
  WHOLE_NUMBER,
  DECIMAL_NUMBER,
  NULL,
  LOCALE,
  /** An array or a list whose length is not known. */
  MANY,
  /**
   * The start of an array that is written out. Its elements follow, and then {@link #ARRAY_END}.
   */
  ARRAY_START,
  ARRAY_END,
  OTHER;

  public boolean isString() {
    return this == WORD || this == SENTENCE;
  }

  /** Returns the arguments with the elements of each array in its place. */
  public static List<CallArgument> flatten(List<CallArgument> arguments) {
    return arguments.stream().filter(it -> it != ARRAY_START && it != ARRAY_END).toList();
  }
}
