package dev.l10ngen.core.pseudo;

/** How each pseudo-locale changes a text. */
enum PseudoLocale {
  /** Accents show what was never looked up, and brackets what was cut off. */
  ACCENTED("en-XA"),
  /** Each word is forced to run from right to left. */
  MIRRORED("ar-XB");

  private static final String PLAIN_LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String ACCENTED_LETTERS =
      "áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";
  private static final String RIGHT_TO_LEFT_MARK = Character.toString(0x200F);
  private static final String RIGHT_TO_LEFT_OVERRIDE = Character.toString(0x202E);
  private static final String POP_DIRECTIONAL_FORMATTING = Character.toString(0x202C);

  private final String languageTag;

  PseudoLocale(String tag) {
    this.languageTag = tag;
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
      int letter = PLAIN_LETTERS.indexOf(word.charAt(i));
      accented.append(letter < 0 ? word.charAt(i) : ACCENTED_LETTERS.charAt(letter));
    }
    return accented.toString();
  }

  String prefix() {
    return this == MIRRORED ? RIGHT_TO_LEFT_MARK : "[";
  }

  /** Translations grow by a third or so, and short ones by more. The padding can wrap. */
  String suffix(int length) {
    return this == MIRRORED ? RIGHT_TO_LEFT_MARK : " ~~~".repeat(1 + length / 10) + "]";
  }
}
