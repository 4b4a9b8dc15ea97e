package dev.l10ngen.processor.findings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong, where it is, and how to mend it.
 *
 * @param position null when it is about the request rather than a file
 * @param key the key or asset name; null when it is about no single one
 * @param wording null when it is about no single locale
 */
public record Finding(
    Rule rule,
    Severity severity,
    @Nullable Position position,
    @Nullable String key,
    @Nullable Wording wording,
    String message,
    String fix) {

  /** The locale concerned, and the texts to show side by side. Each is "" where there is none. */
  public record Wording(Locale locale, String base, String translation) {}

  public Finding about(String subject) {
    return new Finding(rule, severity, position, subject, wording, message, fix);
  }

  public Finding in(Wording texts) {
    return new Finding(rule, severity, position, key, texts, message, fix);
  }

  public Finding as(Severity other) {
    return other == severity
        ? this
        : new Finding(rule, other, position, key, wording, message, fix);
  }

  /** The same fault under another rule, with more said about the fix. */
  public Finding under(Rule other, String consequence) {
    return new Finding(
        other, other.defaultSeverity(), position, key, wording, message, fix + " " + consequence);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The language tag of the locale concerned, or "". */
  public String localeTag() {
    return wording == null ? "" : wording.locale().toLanguageTag();
  }
}
