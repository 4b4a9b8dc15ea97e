package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.kinds.strings.model.Entry;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.Locale;

/** An entry beside the base entry of its key. A base entry stands beside itself. */
public record Comparison(Locale locale, Entry base, Entry entry) {
  public Signature signature() {
    return base.signature();
  }

  /** Whether the key's arguments can fill the text. If not, users get the fallback text. */
  public boolean fits() {
    return Texts.isPlain(entry.text()) || signature().misfits(entry.text()).isEmpty();
  }

  boolean isEmptied() {
    return canBeBlank(entry.text()) && !canBeBlank(base.text());
  }

  /** Blank, or nothing but a plural with a blank variant. Amid other words, a variant may be "". */
  private static boolean canBeBlank(Text text) {
    return Texts.isBlank(text)
        || (text.segments().size() == 1
            && text.segments().get(0) instanceof Segment.Plural plural
            && plural.variants().values().stream().anyMatch(Comparison::canBeBlank));
  }

  boolean repeatsBase() {
    return entry.text().wording().equals(base.text().wording()) && Texts.hasWords(base.text());
  }

  /** A finding whose first argument is the key. */
  public Finding finding(Problem problem, Position position, Object... more) {
    Object[] arguments = new Object[more.length + 1];
    arguments[0] = entry.key();
    System.arraycopy(more, 0, arguments, 1, more.length);
    String translation = isBase() ? "" : entry.text().wording();
    return problem
        .at(position, arguments)
        .about(entry.key())
        .in(new Finding.Wording(locale, base.text().wording(), translation));
  }

  // Comparing by value would walk both texts, and a translation can equal its base.
  @SuppressWarnings("ReferenceEquality")
  public boolean isBase() {
    return base == entry;
  }
}
