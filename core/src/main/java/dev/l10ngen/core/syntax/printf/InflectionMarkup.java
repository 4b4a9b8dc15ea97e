package dev.l10ngen.core.syntax.printf;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.SourceText;
import dev.l10ngen.core.model.Text;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds Apple's markup for grammatical agreement, such as {@code ^[2 cat](inflect: true)}. */
final class InflectionMarkup {
  static final String OPENING = "^[";
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\^\\[([^\\[\\]]{0,500}+)]\\((?=[^()]{0,500}?(?:inflect|agreeWith|morphology))[^()]{0,500}+\\)");

  private InflectionMarkup() {}

  /** Returns the indexes of the characters that are markup rather than displayed text. */
  static BitSet findMarkupCharacters(String text) {
    BitSet markup = new BitSet(0);
    if (text.contains(OPENING)) {
      for (Matcher match = MARKUP.matcher(text); match.find(); ) {
        markup.set(match.start(), match.start(1));
        markup.set(match.end(1), match.end());
      }
    }
    return markup;
  }

  /**
   * Returns a finding if the text has this markup and a number argument, since accessors do not
   * inflect.
   */
  static Optional<Finding> checkNumberAgreement(Text text) {
    SourceText source = text.source();
    if (source.text().contains(OPENING)
        && text.argumentUses().stream().anyMatch(it -> it.style().type().isNumber())) {
      Matcher match = MARKUP.matcher(source.text());
      if (match.find()) {
        return Optional.of(
            PluralVariableProblems.UNSUPPORTED_INFLECTION.at(
                source.positionOfChar(match.start()), match.group()));
      }
    }
    return Optional.empty();
  }
}
