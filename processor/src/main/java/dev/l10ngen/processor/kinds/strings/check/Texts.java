package dev.l10ngen.processor.kinds.strings.check;

import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Segment;
import dev.l10ngen.processor.kinds.strings.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What several checks ask about a text. */
public final class Texts {
  private Texts() {}

  static boolean isBlank(Text text) {
    return text.wording().isBlank();
  }

  /** Whether there is anything to translate, as there is not in "%@: %d". */
  static boolean hasWords(Text text) {
    for (Segment segment : text.segments()) {
      if ((segment instanceof Segment.Literal literal && hasLetter(literal.text()))
          || (segment instanceof Segment.Plural plural && hasWords(plural.other()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.codePointAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Every plural, nested ones too. */
  public static List<Segment.Plural> plurals(Text text) {
    List<Segment.Plural> plurals = new ArrayList<>(0);
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        plurals.add(plural);
        plural.texts().forEach(variant -> plurals.addAll(plurals(variant)));
      }
    }
    return plurals;
  }

  /** The plurals in which the language's rules choose. */
  static List<Segment.Plural> byGrammar(Text text) {
    return plurals(text).stream().filter(plural -> !plural.exact()).toList();
  }

  /** What the author wrote: the text, and each variant in it. */
  static List<Quote> quotes(Text text) {
    if (text.isPlain()) {
      return List.of(text.source());
    }
    Set<Quote> quotes = new LinkedHashSet<>(List.of(text.source()));
    plurals(text).forEach(plural -> plural.texts().forEach(it -> quotes.add(it.source())));
    return List.copyOf(quotes);
  }

  /** The placeholders of the text itself, without those in its variants. */
  public static List<Segment.Placeholder> placeholders(Text text) {
    List<Segment.Placeholder> placeholders = new ArrayList<>();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Placeholder placeholder) {
        placeholders.add(placeholder);
      }
    }
    return placeholders;
  }
}
