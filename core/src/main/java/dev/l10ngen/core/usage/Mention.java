package dev.l10ngen.core.usage;

/** How clearly a project's files name a key or an asset. */
public enum Mention {
  NONE,
  /**
   * The name may be there by chance, as any code has the word "title". It counts as a use, but says
   * nothing about other names.
   */
  POSSIBLE,
  CLEAR
}
