package dev.l10ngen.core.diagnostics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of finding. Users name them by id, so a constant is never renamed. */
public enum Rule {
  SETUP(Severity.ERROR, "An annotation or a setting is wrong, or a file is not where it says."),
  LIMIT(Severity.ERROR, "An input is past one of the stated limits."),
  DIRECTIVE(Severity.ERROR, "A comment's directive is wrong, or asks for an impossible name."),
  TEMPLATE(Severity.ERROR, "A template cannot be found or rendered."),
  OUTPUT(Severity.ERROR, "An output cannot be written."),
  SYNTAX(Severity.ERROR, "A file cannot be read."),
  PLACEHOLDER_CONFLICT(Severity.ERROR, "The base text gives one position two types."),
  PLACEHOLDER_MISMATCH(Severity.WARNING, "A translation's placeholders do not fit the arguments."),
  PLACEHOLDER_DROPPED(Severity.WARNING, "A translation leaves an argument out."),
  PLACEHOLDER_STYLE(
      Severity.WARNING, "A placeholder is written in a way that Foundation can misread."),
  APOSTROPHE(Severity.WARNING, "A lone apostrophe hides a placeholder, or vanishes."),
  PLACEHOLDER_POSITION(Severity.OFF, "A text has several placeholders, and no positions."),
  DUPLICATE_KEY(Severity.WARNING, "A file defines a key twice."),
  MISSING_FILE(Severity.WARNING, "A locale lacks a table."),
  MISSING_KEY(Severity.WARNING, "A locale lacks a key."),
  EMPTY_TRANSLATION(Severity.WARNING, "A translation is empty, and the base text is not."),
  REDUNDANT_KEY(Severity.WARNING, "A translation has a key that the base lacks."),
  PLURAL_CATEGORY(
      Severity.WARNING,
      "A plural lacks a category that its language needs, or has one that it never uses."),
  PLURAL_FORM(Severity.WARNING, "A plural is written in a way that its platform cannot use."),
  IMPLIED_QUANTITY(
      Severity.WARNING, "A plural's variant hides its number, but serves several numbers."),
  MARKUP(Severity.WARNING, "A translation's tags or links are broken, or differ from the base's."),
  GARBLED_TEXT(Severity.WARNING, "A text was read or saved in a wrong encoding."),
  UNKNOWN_ESCAPE(Severity.WARNING, "Apple's platforms show an escape as garbage."),
  UNKNOWN_LOCALE(Severity.WARNING, "A locale's name is no language."),
  UNTRANSLATED(
      Severity.OFF, "A translation equals the base text, or its state says that it is not done."),
  CONVERSION(Severity.WARNING, "Another platform's files cannot say what a text says."),
  UNUSED_KEY(Severity.WARNING, "No code uses a key."),
  UNDEFINED_KEY(Severity.WARNING, "Code uses a key that is not defined."),
  MISSING_ASSET(Severity.ERROR, "Code or a storyboard names an asset that no catalog has."),
  UNUSED_ASSET(Severity.WARNING, "Nothing uses an asset."),
  MISSING_ASSET_FILE(Severity.WARNING, "A Contents.json names a file that is not there.");

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final Severity defaultSeverity;
  private final String summary;

  Rule(Severity defaultSeverity, String summary) {
    this.defaultSeverity = defaultSeverity;
    this.summary = summary;
  }

  public static Optional<Rule> fromId(String id) {
    return Stream.of(values()).filter(rule -> rule.id.equals(id)).findFirst();
  }

  /** The ids that settings and comments can name. */
  public static List<String> configurableIds() {
    return Stream.of(values()).filter(Rule::isConfigurable).map(Rule::id).toList();
  }

  public String id() {
    return id;
  }

  public Severity defaultSeverity() {
    return defaultSeverity;
  }

  public String summary() {
    return summary;
  }

  /** Whether users can turn it down. The others say that the run could not do what was asked. */
  public boolean isConfigurable() {
    return switch (this) {
      case SETUP, LIMIT, DIRECTIVE, TEMPLATE, OUTPUT -> false;
      default -> true;
    };
  }
}
