package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An entry paired with the base entry of its key. A base entry is paired with itself.
 *
 * @param definition the key's base entry, which defines its arguments
 * @param alternativeLabel the device or width that the text is for, or "" for the one that Java
 *     shows
 */
public record EntryComparison(
    Locale locale,
    TableEntry base,
    TableEntry entry,
    TableEntry definition,
    String alternativeLabel) {
  EntryComparison(Locale locale, TableEntry base, TableEntry entry) {
    this(locale, base, entry, base, "");
  }

  /** Returns a comparison for each device or width variant of the entry. */
  List<EntryComparison> alternatives() {
    if (entry.extras().alternatives().isEmpty()) {
      return List.of();
    }
    List<EntryComparison> comparisons = new ArrayList<>(0);
    for (TableEntry.Alternative alternative : entry.extras().alternatives()) {
      TableEntry alternativeEntry = entry.with(alternative.text());
      TableEntry matchingBase =
          base.extras().alternatives().stream()
              .filter(it -> it.label().equals(alternative.label()))
              .findFirst()
              .map(it -> base.with(it.text()))
              .orElse(alternative.isShortened() ? entry.with(alternative.text()) : base);
      comparisons.add(
          new EntryComparison(
              locale,
              isBase() ? alternativeEntry : matchingBase,
              alternativeEntry,
              definition,
              alternative.label()));
    }
    return comparisons;
  }

  public Signature signature() {
    return definition.signature();
  }

  /** Returns whether both texts could be read. */
  boolean areTextsKnown() {
    return !base.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
        && !entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN);
  }

  /**
   * Returns whether the text's placeholders match the key's arguments. If they do not, users get
   * the fallback text.
   */
  public boolean matchesSignature() {
    return entry.isPlain() || signature().findMismatches(entry.text()).isEmpty();
  }

  /**
   * Returns whether this is a translation, and its base shows what the text should contain. A blank
   * base does not, and nor does an identifier that stands in for a missing one.
   */
  boolean hasBaseText() {
    return !isBase()
        && !base.displayText().isBlank()
        && !(base.hasFlag(TableEntry.EntryFlag.KEY_AS_TEXT) && base.key().indexOf(' ') < 0);
  }

  /**
   * Returns whether nothing tells which arguments the code passes. An app leaves a base text blank
   * if only other languages need the key, such as a third plural form.
   */
  boolean hasBlankBaseWithoutArguments() {
    return signature().parameters().isEmpty() && definition.displayText().isBlank();
  }

  boolean isEmptyTranslation() {
    return (!entry.isPlain() || entry.displayText().isBlank())
        && areTextsKnown()
        && canBeBlank(entry.text())
        && !canBeBlank(base.text())
        && !isSpaceForJoiningWord();
  }

  /** Returns whether a space stands for a word such as " at ", which some languages do without. */
  private boolean isSpaceForJoiningWord() {
    String baseText = base.displayText();
    return entry.isPlain()
        && !entry.displayText().isEmpty()
        && baseText.startsWith(" ")
        && baseText.endsWith(" ");
  }

  /**
   * Returns whether the text is blank, or consists only of a plural with a blank variant. A blank
   * variant is acceptable if other words surround the plural.
   */
  private static boolean canBeBlank(Text text) {
    return TextQueries.isBlank(text)
        || (text.segments().size() == 1
            && text.segments().get(0) instanceof Segment.Plural plural
            && plural.variants().values().stream().anyMatch(EntryComparison::canBeBlank));
  }

  boolean isSameAsBase() {
    return areTextsKnown()
        && entry.displayText().equals(base.displayText())
        && TextQueries.hasWords(base.text());
  }

  /** Creates a finding about this entry. The key is the message's first argument. */
  public Finding createFinding(Problem problem, Position position, Object... otherArguments) {
    Object[] arguments = new Object[otherArguments.length + 1];
    arguments[0] = entry.key();
    System.arraycopy(otherArguments, 0, arguments, 1, otherArguments.length);
    return withKeyAndTexts(problem.at(position, arguments));
  }

  Finding withKeyAndTexts(Finding finding) {
    String translation = isBase() ? "" : entry.displayText();
    return finding
        .withKey(entry.key())
        .withTexts(new Finding.LocaleTexts(locale, base.displayText(), translation));
  }

  // Identity is needed because a translation can equal its base, and it avoids walking both texts.
  @SuppressWarnings("ReferenceEquality")
  public boolean isBase() {
    return base == entry;
  }
}
