package dev.l10ngen.core.diagnostics;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The categories of {@link Finding}, each with a default severity and a one-line summary. Users
 * refer to a rule by an id that is derived from its name, such as {@code missing-key}, so a
 * constant must never be renamed.
 */
public enum Rule {
  SETUP(Severity.ERROR, "An annotation or a setting is invalid, or an input cannot be found."),
  LIMIT(Severity.ERROR, "An input exceeds a documented limit."),
  DIRECTIVE(Severity.ERROR, "A directive in a comment is invalid, or requests an unusable name."),
  TEMPLATE(Severity.ERROR, "A template cannot be found or rendered."),
  OUTPUT(Severity.ERROR, "An output cannot be written."),
  SYNTAX(Severity.ERROR, "A file cannot be read or parsed."),
  PLACEHOLDER_CONFLICT(Severity.ERROR, "The base text uses one argument with two different types."),
  PLACEHOLDER_MISMATCH(
      Severity.WARNING, "A translation's placeholders do not match the base text's."),
  PLACEHOLDER_DROPPED(Severity.WARNING, "A translation or a plural variant omits an argument."),
  PLACEHOLDER_STYLE(Severity.WARNING, "A placeholder is malformed or ambiguous."),
  APOSTROPHE(Severity.WARNING, "An apostrophe or a quotation mark is not escaped."),
  PLACEHOLDER_POSITION(Severity.OFF, "A text has several placeholders without explicit positions."),
  DUPLICATE_KEY(Severity.WARNING, "A key or name is defined more than once."),
  MISSING_FILE(Severity.WARNING, "A locale is missing a file or table."),
  MISSING_KEY(Severity.WARNING, "A locale is missing a key."),
  EMPTY_TRANSLATION(Severity.WARNING, "A translation is empty, but the base text is not."),
  REDUNDANT_KEY(Severity.WARNING, "A translation has a key that is not in the base locale."),
  PLURAL_CATEGORY(
      Severity.WARNING,
      "A plural lacks a category that its language needs, or has one that it never uses."),
  PLURAL_FORM(Severity.WARNING, "A plural is malformed, or not supported by its platform."),
  IMPLIED_QUANTITY(
      Severity.WARNING, "A plural variant omits the number, but is used for several numbers."),
  ARRAY_LENGTH(Severity.WARNING, "A translated array has more or fewer items than the base's."),
  DATE_PATTERN(Severity.WARNING, "The letters of a date pattern are translated."),
  DO_NOT_TRANSLATE(Severity.WARNING, "A key that is marked as not translatable is translated."),
  MARKUP(
      Severity.WARNING,
      "A translation's tags or links are broken, or it lacks those of the base text."),
  ADDED_MARKUP(
      Severity.WARNING, "A translation has well-formed tags or links that the base text lacks."),
  LINE_CONTINUATION(Severity.WARNING, "A continued line is cut off, or joins two words."),
  GARBLED_TEXT(Severity.WARNING, "A text was read or saved in the wrong encoding."),
  UNKNOWN_ESCAPE(Severity.WARNING, "An escape sequence is malformed, doubled or not supported."),
  UNKNOWN_LOCALE(Severity.WARNING, "A locale name is not a known language tag."),
  UNSHIPPED_LOCALE(Severity.WARNING, "The project does not ship a locale that has findings."),
  UNTRANSLATED(Severity.OFF, "A translation equals the base text, or is marked as unfinished."),
  CONVERSION(Severity.WARNING, "A text cannot be converted exactly to the target format."),
  UNUSED_KEY(Severity.WARNING, "No code uses a key."),
  UNDEFINED_KEY(Severity.WARNING, "Code uses a key that is not defined."),
  CALL_ARGUMENTS(Severity.WARNING, "A lookup does not pass the arguments that its text needs."),
  ENUM_KEY(
      Severity.ERROR, "An enum constant has no key, or its key does not fit the enum's accessor."),
  UNKNOWN_CONSTANT(
      Severity.WARNING, "A key or a case of a select matches no constant of its enum."),
  MISSING_ASSET(Severity.ERROR, "Code or a storyboard names an asset that no catalog has."),
  UNUSED_ASSET(Severity.WARNING, "Nothing uses an asset."),
  MISSING_ASSET_FILE(Severity.WARNING, "A Contents.json names a file that does not exist.");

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

  /** Returns the ids of the rules that settings and comment directives can refer to. */
  public static List<String> configurableIds() {
    return Stream.of(values()).filter(Rule::isConfigurable).map(Rule::id).toList();
  }

  public String id() {
    return id;
  }

  /**
   * Returns the rule that a release reported these findings under. Its settings and baseline
   * entries still apply to them.
   */
  public Rule formerRule() {
    return this == ADDED_MARKUP ? MARKUP : this;
  }

  /** Returns whether silencing the rules with these ids silences this one. */
  public boolean isAmong(Collection<String> ids) {
    return ids.contains(id) || ids.contains(formerRule().id);
  }

  public Severity defaultSeverity() {
    return defaultSeverity;
  }

  public String summary() {
    return summary;
  }

  /**
   * Returns whether users can change this rule's severity. The other rules report that the run
   * could not do what was requested.
   */
  public boolean isConfigurable() {
    return switch (this) {
      case SETUP, LIMIT, DIRECTIVE, TEMPLATE, OUTPUT, ENUM_KEY -> false;
      default -> true;
    };
  }
}
