package dev.l10ngen.overrides;

import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.override.OverrideMapReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A problem with an override or its file: what is wrong, where it is, and how to fix it. */
public final class OverrideFinding {
  private final String rule;
  private final boolean rejected;
  private final @Nullable Path file;
  private final int line;
  private final @Nullable String key;
  private final @Nullable Locale locale;
  private final String message;
  private final String fix;

  // The fields are copied, because a position would keep the whole text of its file in memory.
  private OverrideFinding(Finding finding) {
    Position position = finding.position();
    boolean hasFile = position != null && !position.path().equals(OverrideMapReader.NO_FILE);
    Finding.LocaleTexts texts = finding.texts();
    rule = finding.rule().id();
    rejected = finding.isError();
    file = position != null && hasFile ? position.path() : null;
    line = position != null && hasFile ? position.line() : 0;
    key = finding.key();
    locale = texts == null ? null : texts.locale();
    message = finding.message();
    fix = finding.fix();
  }

  static List<OverrideFinding> allOf(List<Finding> findings) {
    return findings.stream().map(OverrideFinding::new).toList();
  }

  /**
   * Returns the id of the rule.
   *
   * @return an id such as {@code "placeholder-mismatch"}
   */
  public String rule() {
    return rule;
  }

  /**
   * Returns whether the text or file is left out.
   *
   * @return false if this is only a warning
   */
  public boolean isRejected() {
    return rejected;
  }

  /**
   * Returns the file or folder.
   *
   * @return its path, or empty for a text from a map
   */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /**
   * Returns the line in the file.
   *
   * @return the line, counted from 1, or 0 if there is no file
   */
  public int line() {
    return line;
  }

  /**
   * Returns the key.
   *
   * @return the key, or empty if the finding is about a whole file
   */
  public Optional<String> key() {
    return Optional.ofNullable(key);
  }

  /**
   * Returns the language of the text.
   *
   * @return the locale, or empty if the finding is about a whole file
   */
  public Optional<Locale> locale() {
    return Optional.ofNullable(locale);
  }

  /**
   * Returns what is wrong. It may quote the text, so escape it for HTML.
   *
   * @return a clause in English
   */
  public String message() {
    return message;
  }

  /**
   * Returns how to fix it. It may quote the text, so escape it for HTML.
   *
   * @return sentences in English
   */
  public String fix() {
    return fix;
  }

  /** Returns one line for a log, with control characters escaped. */
  @Override
  public String toString() {
    String place =
        file != null
            ? file + ":" + line + ": "
            : locale != null ? locale.toLanguageTag() + ": " : "";
    return DisplayText.escape(
        place + (rejected ? "rejected: " : "warning: ") + message + ". " + fix + " [" + rule + "]");
  }
}
