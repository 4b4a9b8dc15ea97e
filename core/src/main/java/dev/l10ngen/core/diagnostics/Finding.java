package dev.l10ngen.core.diagnostics;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One problem in the user's input: what is wrong, where it is, and how to fix it.
 *
 * @param position the location, or null if the finding is about the request rather than a file
 * @param key the key or asset name, or null if the finding is not about a single one
 * @param texts the locale and its texts, or null if the finding is not about a single locale
 * @param cause the finding that is reported in place of this one and of all others with the same
 *     cause, or null. Settings apply to both, so whatever silenced this finding still does
 */
public record Finding(
    Rule rule,
    Severity severity,
    Identity identity,
    @Nullable Position position,
    @Nullable String key,
    @Nullable LocaleTexts texts,
    String message,
    String fix,
    @Nullable Finding cause) {
  /** A fix that says what users get in the meantime does so in its last part, after these words. */
  private static final String CONSEQUENCE_START = "Until then, ";

  /**
   * Identifies what is wrong, regardless of its location. Code that compares findings uses this, so
   * that a message can be reworded freely.
   *
   * @param arguments the values that appear in the message, without line numbers
   */
  public record Identity(Problem problem, List<String> arguments) {}

  /** The locale concerned, and the texts to show side by side. A text that is absent is "". */
  public record LocaleTexts(Locale locale, String baseText, String translation) {}

  public Finding withKey(String newKey) {
    return new Finding(rule, severity, identity, position, newKey, texts, message, fix, cause);
  }

  public Finding withTexts(LocaleTexts newTexts) {
    return new Finding(rule, severity, identity, position, key, newTexts, message, fix, cause);
  }

  public Finding withCause(Finding newCause) {
    return new Finding(rule, severity, identity, position, key, texts, message, fix, newCause);
  }

  public Finding withSeverity(Severity newSeverity) {
    return newSeverity == severity
        ? this
        : new Finding(rule, newSeverity, identity, position, key, texts, message, fix, cause);
  }

  /** Returns this finding under another rule, with a sentence added to its fix. */
  public Finding reclassify(Rule newRule, String consequence) {
    return new Finding(
        newRule,
        newRule.defaultSeverity(),
        identity,
        position,
        key,
        texts,
        message,
        fix + " " + consequence,
        cause);
  }

  /** Returns this finding with another account of what happens until it is fixed. */
  public Finding withConsequence(String consequence) {
    int start = fix.lastIndexOf(CONSEQUENCE_START);
    String advice = start < 0 ? fix + " " : fix.substring(0, start);
    return new Finding(
        rule,
        severity,
        identity,
        position,
        key,
        texts,
        message,
        advice + CONSEQUENCE_START + consequence,
        cause);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns the language tag of the locale concerned, or "" if there is none. */
  public String localeTag() {
    return texts == null ? "" : texts.locale().toLanguageTag();
  }
}
