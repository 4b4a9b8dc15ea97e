package dev.l10ngen.runtime;

/**
 * One locale's overrides for the whole application. There is only one such layer, so it can afford
 * an array of all texts, in which a plain text is found as quickly as a compiled one.
 */
final class InstalledTexts extends OverriddenTexts {
  private final Object[] mergedTexts;

  InstalledTexts(KeyPositions positions, LocaleFile file, TextLookup lower, Object[] mergedTexts) {
    super(positions, file, lower);
    this.mergedTexts = mergedTexts;
  }

  @Override
  String text(int index) {
    Object text = index < mergedTexts.length ? mergedTexts[index] : null;
    return text instanceof String ? (String) text : super.text(index);
  }
}
