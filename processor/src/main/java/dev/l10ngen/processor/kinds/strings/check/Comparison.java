package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A text beside the base text of its key. A base text stands beside itself.
 *
 * @param definition the key's base entry, which gives its arguments
 * @param alternative the device or width that the text is for, or "" for the one that Java shows
 */
public record Comparison(
    Locale locale, Entry base, Entry entry, Entry definition, String alternative) {
  Comparison(Locale locale, Entry base, Entry entry) {
    this(locale, base, entry, base, "");
  }

  /** The same for each other device and width. */
  List<Comparison> alternatives() {
    if (entry.extras().alternatives().isEmpty()) {
      return List.of();
    }
    List<Comparison> all = new ArrayList<>(0);
    for (Entry.Alternative own : entry.extras().alternatives()) {
      Entry shown = entry.with(own.text());
      Entry counterpart =
          base.extras().alternatives().stream()
              .filter(it -> it.label().equals(own.label()))
              .findFirst()
              .map(it -> base.with(it.text()))
              .orElse(own.shortened() ? entry.with(own.text()) : base);
      all.add(
          new Comparison(locale, isBase() ? shown : counterpart, shown, definition, own.label()));
    }
    return all;
  }

  public Signature signature() {
    return definition.signature();
  }

  /** Whether both texts could be read. */
  boolean isKnown() {
    return !base.is(Entry.Mark.TEXT_UNKNOWN) && !entry.is(Entry.Mark.TEXT_UNKNOWN);
  }

  /** Whether the key's arguments can fill the text. If not, users get the fallback text. */
  public boolean fits() {
    return entry.isPlain() || signature().misfits(entry.text()).isEmpty();
  }

  boolean isEmptied() {
    return (!entry.isPlain() || entry.wording().isBlank())
        && isKnown()
        && canBeBlank(entry.text())
        && !canBeBlank(base.text());
  }

  /** Blank, or nothing but a plural with a blank variant. Amid other words, a variant may be "". */
  private static boolean canBeBlank(Text text) {
    return Texts.isBlank(text)
        || (text.segments().size() == 1
            && text.segments().get(0) instanceof Segment.Plural plural
            && plural.variants().values().stream().anyMatch(Comparison::canBeBlank));
  }

  boolean repeatsBase() {
    return isKnown() && entry.wording().equals(base.wording()) && Texts.hasWords(base.text());
  }

  /** A finding whose first argument is the key. */
  public Finding finding(Problem problem, Position position, Object... more) {
    Object[] arguments = new Object[more.length + 1];
    arguments[0] = entry.key();
    System.arraycopy(more, 0, arguments, 1, more.length);
    String translation = isBase() ? "" : entry.wording();
    return problem
        .at(position, arguments)
        .about(entry.key())
        .in(new Finding.Wording(locale, base.wording(), translation));
  }

  // Comparing by value would walk both texts, and a translation can equal its base.
  @SuppressWarnings("ReferenceEquality")
  public boolean isBase() {
    return base == entry;
  }
}
