package dev.l10ngen.core.check;

import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Queries on the contents of a parsed text, shared by several checks. */
public final class TextQueries {
  private TextQueries() {}

  static boolean isBlank(Text text) {
    return text.displayText().isBlank();
  }

  /** Returns whether the text has any words to translate. "%@: %d" has none. */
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

  /** Returns all plurals in the text, including nested ones. */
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

  /** Returns the plurals whose variant is selected by the language's cardinal plural rules. */
  static List<Segment.Plural> grammaticalPlurals(Text text) {
    return allPlurals(text).stream().filter(plural -> !plural.matchesExactNumbers()).toList();
  }

  /** Returns the source of the text, and the source of each plural variant in it. */
  static List<SourceText> sourceTexts(Text text) {
    if (text.isPlain()) {
      return List.of(text.source());
    }
    Set<SourceText> sources = new LinkedHashSet<>(List.of(text.source()));
    allPlurals(text).forEach(plural -> plural.texts().forEach(it -> sources.add(it.source())));
    return List.copyOf(sources);
  }

  /** Returns the sources of the text and of its plural variants as one string, for searching. */
  public static String joinSourceTexts(Text text) {
    return sourceTexts(text).stream().map(SourceText::text).collect(Collectors.joining(" "));
  }

  /** Returns the placeholders that are not inside a plural variant. */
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
