package dev.l10ngen.core.check;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reports a date pattern whose letters were translated, such as "MMMM aaaa" for "MMMM yyyy". The
 * formatter then throws, or shows another field.
 */
final class DatePatternCheck implements TableCheck {
  private static final String FIX =
      "Use the letters of \"{1}\" in the order of the language, and put words between apostrophes.";
  private static final Problem OTHER_LETTERS =
      new Problem(
          Rule.DATE_PATTERN, "\"{0}\" is a date pattern, and \"{2}\" is none of its fields", FIX);
  private static final Problem OPEN_QUOTE =
      new Problem(
          Rule.DATE_PATTERN, "\"{0}\" is a date pattern, and an apostrophe is not closed", FIX);

  private static final int MAX_PATTERN_LENGTH = 60;
  private static final Pattern QUOTED = Pattern.compile("'[^']*+'");
  private static final Pattern BASE_PATTERN =
      Pattern.compile(
          "(?:[^\\p{L}\\p{N}'%{]|y{1,4}+|Y{2,4}+|[MLE]{1,5}+|c{3,5}+|[dhHkKms]{1,2}+|S{1,3}+|[zZX]{1,5}+|[aj])++");
  private static final Pattern NAME_FIELD = Pattern.compile("MMM|LLL|EEE|ccc|mm(?::ss)? a");
  private static final Pattern NUMBER_FIELD = Pattern.compile("yy|MM|dd|mm");
  private static final Pattern PATTERN_KEY = Pattern.compile("(?i)(?:format|pattern|fmt)$");
  private static final Pattern HINT_KEY =
      Pattern.compile("(?i)hint|placeholder|label|example|option|prompt");
  private static final Pattern LETTER_RUN = Pattern.compile("(\\p{L})\\1*+");

  // A language may add or exchange these, such as L for M, or H for h and a.
  private static final String DATE_LETTERS = "yuMLdEcG";
  private static final String TIME_LETTERS = "hHkKmsaBb";

  @Override
  public Stream<Finding> run(TableComparison tableComparison) {
    List<Finding> findings = new ArrayList<>();
    for (TableEntry base : tableComparison.translatableEntries()) {
      if (isDatePattern(base)) {
        for (Translation translation : tableComparison.table().translations()) {
          translation
              .entry(base.key())
              .map(it -> new EntryComparison(translation.locale(), base, it))
              .filter(it -> it.areTextsKnown() && it.entry().isPlain())
              .flatMap(DatePatternCheck::compare)
              .ifPresent(findings::add);
        }
      }
    }
    return findings.stream();
  }

  /**
   * A text such as "yyyy-MM-dd" may be a hint for an input field, which is rightly translated. It
   * counts only if its key calls it a format.
   */
  private static boolean isDatePattern(TableEntry base) {
    if (!base.isPlain() || !mayBeDatePattern(base.displayText())) {
      return false;
    }
    String fields = QUOTED.matcher(base.displayText()).replaceAll(" ");
    return BASE_PATTERN.matcher(fields).matches()
        && !HINT_KEY.matcher(base.key()).find()
        && (NAME_FIELD.matcher(fields).find()
            || (NUMBER_FIELD.matcher(fields).find() && PATTERN_KEY.matcher(base.key()).find()));
  }

  private static boolean mayBeDatePattern(String text) {
    for (int i = 1; i < text.length() && text.length() <= MAX_PATTERN_LENGTH; i++) {
      if (text.charAt(i) == text.charAt(i - 1) && "yMLEcdm".indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static Optional<Finding> compare(EntryComparison comparison) {
    String base = comparison.base().displayText();
    String fields = QUOTED.matcher(comparison.entry().displayText()).replaceAll(" ");
    Position position = comparison.entry().text().source().position();
    if (fields.indexOf('\'') >= 0) {
      return Optional.of(comparison.createFinding(OPEN_QUOTE, position, base));
    }
    String baseFields = QUOTED.matcher(base).replaceAll(" ");
    String allowed =
        baseFields
            + (hasAny(baseFields, DATE_LETTERS + "Y") ? DATE_LETTERS : "")
            + (hasAny(baseFields, "hHkKjm") ? TIME_LETTERS : "");
    return LETTER_RUN
        .matcher(fields)
        .results()
        .map(it -> it.group())
        .filter(it -> isOtherField(it, allowed))
        .findFirst()
        .map(it -> comparison.createFinding(OTHER_LETTERS, position, base, it));
  }

  /**
   * Only ASCII letters are fields, so the "年" of "y年" is text. A repeated letter of another script,
   * as in "гггг", is a translated field.
   */
  private static boolean isOtherField(String run, String allowed) {
    return run.charAt(0) < 0x80 ? allowed.indexOf(run.charAt(0)) < 0 : run.codePoints().count() > 1;
  }

  private static boolean hasAny(String text, String letters) {
    return text.chars().anyMatch(c -> letters.indexOf(c) >= 0);
  }
}
