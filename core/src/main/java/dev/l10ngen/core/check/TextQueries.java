package dev.l10ngen.core.check;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What several checks ask about a text. */
public final class TextQueries {
  private TextQueries() {}

  static boolean isBlank(Text text) {
    return text.displayText().isBlank();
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
  public static List<Segment.Plural> allPlurals(Text text) {
    List<Segment.Plural> plurals = new ArrayList<>(0);
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Plural plural) {
        plurals.add(plural);
        plural.texts().forEach(variant -> plurals.addAll(allPlurals(variant)));
      }
    }
    return plurals;
  }

  /** The plurals in which the language's rules choose. */
  static List<Segment.Plural> grammaticalPlurals(Text text) {
    return allPlurals(text).stream().filter(plural -> !plural.matchesExactNumbers()).toList();
  }

  /** What the author wrote: the text, and each variant in it. */
  static List<SourceText> sourceTexts(Text text) {
    if (text.isPlain()) {
      return List.of(text.source());
    }
    Set<SourceText> quotes = new LinkedHashSet<>(List.of(text.source()));
    allPlurals(text).forEach(plural -> plural.texts().forEach(it -> quotes.add(it.source())));
    return List.copyOf(quotes);
  }

  /** The placeholders of the text itself, without those in its variants. */
  public static List<Segment.Placeholder> topLevelPlaceholders(Text text) {
    List<Segment.Placeholder> placeholders = new ArrayList<>();
    for (Segment segment : text.segments()) {
      if (segment instanceof Segment.Placeholder placeholder) {
        placeholders.add(placeholder);
      }
    }
    return placeholders;
  }
}
