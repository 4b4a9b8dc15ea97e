package dev.l10ngen.processor.kinds.strings.pseudo;

/** How each pseudo-locale changes a text. */
enum Disguise {
  /** Accents show what was never looked up, and brackets what was cut off. */
  ACCENTED("en-XA"),
  /** Each word is forced to run from right to left. */
  MIRRORED("ar-XB");

  private static final String PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String WITH_ACCENTS = "áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";
  private static final String RIGHT_TO_LEFT_MARK = Character.toString(0x200F);
  private static final String RIGHT_TO_LEFT_OVERRIDE = Character.toString(0x202E);
  private static final String END_OF_OVERRIDE = Character.toString(0x202C);

  private final String tag;

  Disguise(String tag) {
    this.tag = tag;
  }

  String tag() {
    return tag;
  }

  String word(String word) {
    if (this == MIRRORED) {
      return RIGHT_TO_LEFT_MARK
          + RIGHT_TO_LEFT_OVERRIDE
          + word
          + END_OF_OVERRIDE
          + RIGHT_TO_LEFT_MARK;
    }
    StringBuilder accented = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      int letter = PLAIN.indexOf(word.charAt(i));
      accented.append(letter < 0 ? word.charAt(i) : WITH_ACCENTS.charAt(letter));
    }
    return accented.toString();
  }

  String opening() {
    return this == MIRRORED ? RIGHT_TO_LEFT_MARK : "[";
  }

  /** Translations grow by a third or so, and short ones by more. The padding can wrap. */
  String closing(int length) {
    return this == MIRRORED ? RIGHT_TO_LEFT_MARK : " ~~~".repeat(1 + length / 10) + "]";
  }
}
