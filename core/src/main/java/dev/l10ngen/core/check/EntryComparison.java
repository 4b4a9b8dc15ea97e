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
 * A text beside the base text of its key. A base text stands beside itself.
 *
 * @param definition the key's base entry, which gives its arguments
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

  /** The same for each other device and width. */
  List<EntryComparison> alternatives() {
    if (entry.extras().alternatives().isEmpty()) {
      return List.of();
    }
    List<EntryComparison> all = new ArrayList<>(0);
    for (TableEntry.Alternative own : entry.extras().alternatives()) {
      TableEntry shown = entry.with(own.text());
      TableEntry counterpart =
          base.extras().alternatives().stream()
              .filter(it -> it.label().equals(own.label()))
              .findFirst()
              .map(it -> base.with(it.text()))
              .orElse(own.isShortened() ? entry.with(own.text()) : base);
      all.add(
          new EntryComparison(
              locale, isBase() ? shown : counterpart, shown, definition, own.label()));
    }
    return all;
  }

  public Signature signature() {
    return definition.signature();
  }

  /** Whether both texts could be read. */
  boolean areTextsKnown() {
    return !base.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN)
        && !entry.hasFlag(TableEntry.EntryFlag.TEXT_UNKNOWN);
  }

  /** Whether the key's arguments can fill the text. If not, users get the fallback text. */
  public boolean matchesSignature() {
    return entry.isPlain() || signature().findMismatches(entry.text()).isEmpty();
  }

  boolean isEmptyTranslation() {
    return (!entry.isPlain() || entry.displayText().isBlank())
        && areTextsKnown()
        && canBeBlank(entry.text())
        && !canBeBlank(base.text());
  }

  /** Blank, or nothing but a plural with a blank variant. Amid other words, a variant may be "". */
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

  /** A finding whose first argument is the key. */
  public Finding createFinding(Problem problem, Position position, Object... more) {
    Object[] arguments = new Object[more.length + 1];
    arguments[0] = entry.key();
    System.arraycopy(more, 0, arguments, 1, more.length);
    String translation = isBase() ? "" : entry.displayText();
    return problem
        .at(position, arguments)
        .withKey(entry.key())
        .withTexts(new Finding.LocaleTexts(locale, base.displayText(), translation));
  }

  // Comparing by value would walk both texts, and a translation can equal its base.
  @SuppressWarnings("ReferenceEquality")
  public boolean isBase() {
    return base == entry;
  }
}
