package dev.l10ngen.processor.kinds.strings.messageformat;

/** Reads apostrophes as ICU does, where one quotes only if a sign of the syntax follows it. */
final class IcuApostrophes {
  private final IcuScanner in;
  private final PatternReading reading;

  // Whether the last slip stood before a word, as in '{name}', and so has a partner after it.
  private boolean awaitsPartner;

  IcuApostrophes(IcuScanner in, PatternReading reading) {
    this.in = in;
    this.reading = reading;
  }

  /** Reads the apostrophe here, and what it quotes. {@code signs} have a meaning at this place. */
  void read(String signs, Pieces pieces) {
    int start = in.at++;
    if (in.text.startsWith("'", in.at)) {
      in.at++;
      pieces.add('\'');
      return;
    }
    boolean partner = awaitsPartner && in.text.charAt(start - 1) == '}';
    awaitsPartner = false;
    if (partner || in.atEnd() || signs.indexOf(in.text.charAt(in.at)) < 0 || isSlip(start)) {
      pieces.add('\'');
      return;
    }
    while (!in.atEnd()) {
      char c = in.text.charAt(in.at++);
      if (c == '\'' && !in.text.startsWith("'", in.at)) {
        return;
      }
      in.at += c == '\'' ? 1 : 0;
      pieces.add(c);
    }
  }

  private boolean isSlip(int at) {
    boolean elision = at > 0 && Character.isLetter(in.text.charAt(at - 1));
    boolean neverClosed = in.text.indexOf('\'', at + 1) < 0;
    String name = in.text.charAt(at + 1) == '{' ? in.wordAt(at + 2) : "";
    boolean count = in.text.charAt(at + 1) == '#' && elision && !closesAfterSigns(at + 2);
    boolean slip =
        count
            || (!name.isEmpty()
                && (reading.isBase() ? elision || neverClosed : reading.baseTakes(name)));
    if (slip) {
      reading.apostrophe(in.quote, at, count ? "#" : "{" + name + "}", "''");
      awaitsPartner = !elision;
    }
    return slip;
  }

  /** Whether only signs stand between here and a closing apostrophe. */
  private boolean closesAfterSigns(int at) {
    int end = at;
    while (end < in.text.length() && "{}#".indexOf(in.text.charAt(end)) >= 0) {
      end++;
    }
    return in.text.startsWith("'", end);
  }
}
