package dev.l10ngen.core.pseudo;

/** The pseudo-locales for testing an app's localization, and how each one transforms a text. */
enum PseudoLocale {
  /** Adds accents, which reveal hard-coded text, and brackets, which reveal truncated text. */
  ACCENTED("en-XA"),
  /** Forces each word to run from right to left. */
  MIRRORED("ar-XB");

  private static final String PLAIN_LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String ACCENTED_LETTERS =
      "áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";
  private static final String RIGHT_TO_LEFT_MARK = Character.toString(0x200F);
  private static final String RIGHT_TO_LEFT_OVERRIDE = Character.toString(0x202E);
  private static final String POP_DIRECTIONAL_FORMATTING = Character.toString(0x202C);

  private final String languageTag;

  PseudoLocale(String languageTag) {
    this.languageTag = languageTag;
  }

  String languageTag() {
    return languageTag;
  }

  String transformWord(String word) {
    if (this == MIRRORED) {
      return RIGHT_TO_LEFT_MARK
          + RIGHT_TO_LEFT_OVERRIDE
          + word
          + POP_DIRECTIONAL_FORMATTING
          + RIGHT_TO_LEFT_MARK;
    }
    StringBuilder accented = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      int letterIndex = PLAIN_LETTERS.indexOf(word.charAt(i));
      accented.append(letterIndex < 0 ? word.charAt(i) : ACCENTED_LETTERS.charAt(letterIndex));
    }
    return accented.toString();
  }

  String prefix() {
    return this == MIRRORED ? RIGHT_TO_LEFT_MARK : "[";
  }

  /**
   * Returns the suffix for a text of the given length. The accented locale adds padding, because
   * translations are about a third longer, and short ones grow more. Spaces let the padding wrap.
   */
  String suffix(int length) {
    return this == MIRRORED ? RIGHT_TO_LEFT_MARK : " ~~~".repeat(1 + length / 10) + "]";
  }
}
