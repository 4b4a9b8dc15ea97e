package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reports the two mistakes that a backslash at the end of a line invites. */
final class ContinuationCheck {
  private static final Problem SPACE_AFTER_BACKSLASH =
      new Problem(
          Rule.LINE_CONTINUATION,
          "\"{0}\" has a space after its backslash, so the text ends here, and the next line is a key of its own",
          "Delete the space.");
  private static final Problem JOINED_WORDS =
      new Problem(
          Rule.LINE_CONTINUATION,
          "\"{0}\" reads \"{1}\", because the indent of a continued line is dropped",
          "Put a space before the backslash.");

  private static final Pattern ESCAPED_SPACE_AT_END =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+\\\\[ \\t]++\\z");
  private static final Pattern WORD_AT_END =
      Pattern.compile("(?<=^|[\\s(])([\\p{L}\\p{M}]{2,}+)([,.;:!?]?)\\z");
  private static final Pattern WORD_AT_START =
      Pattern.compile("[\\p{L}\\p{M}]++(?=[,.;:!?]?(?:\\s|\\z))");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++");
  private static final Pattern SCRIPT_WITHOUT_SPACES =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}\\p{IsTibetan}\\u30FC]");

  /** A tool that wraps lines in the middle of words does so only at this column or later. */
  private static final int MIN_WRAP_COLUMN = 60;

  private static final int MAX_WORD_LENGTH = 60;

  private final List<ParsedProperty> properties;
  private final Set<String> vocabulary = new HashSet<>();

  private ContinuationCheck(List<ParsedProperty> properties) {
    this.properties = properties;
  }

  static List<Finding> run(List<ParsedProperty> properties) {
    ContinuationCheck check = new ContinuationCheck(properties);
    List<Finding> findings = new ArrayList<>();
    for (int i = 0; i < properties.size(); i++) {
      ParsedProperty property = properties.get(i);
      if (i + 1 < properties.size()) {
        findSpaceAfterBackslash(property, properties.get(i + 1)).ifPresent(findings::add);
      }
      property.continuations().stream()
          .flatMap(it -> check.findJoinedWords(property, it).stream())
          .findFirst()
          .ifPresent(findings::add);
    }
    return findings;
  }

  /** Throws if a text is cut off, because sorting would move its second half away from it. */
  static void requireNoCutText(List<ParsedProperty> properties) throws InvalidInputException {
    for (int i = 0; i + 1 < properties.size(); i++) {
      Optional<Finding> cut = findSpaceAfterBackslash(properties.get(i), properties.get(i + 1));
      if (cut.isPresent()) {
        throw new InvalidInputException(
            cut.get().reclassify(Rule.OUTPUT, "Until then, the file is not sorted."));
      }
    }
  }

  // An escaped space at the end is deliberate if a proper entry follows it.
  private static Optional<Finding> findSpaceAfterBackslash(
      ParsedProperty property, ParsedProperty next) {
    SourceFile file = property.key().position().file();
    String content = file.content();
    if (!PropertiesLogicalLine.isSpace(content.charAt(property.end() - 1))
        || next.commentStart() != PropertiesParser.nextLineStart(content, property.end())
        || !next.comment().isEmpty()) {
      return Optional.empty();
    }
    Matcher backslash =
        ESCAPED_SPACE_AT_END.matcher(content).region(property.start(), property.end());
    String separator =
        content
            .substring(next.start(), Math.min(next.end(), next.value().position().offset()))
            .strip();
    return !backslash.find() || separator.endsWith("=") || separator.endsWith(":")
        ? Optional.empty()
        : Optional.of(
            SPACE_AFTER_BACKSLASH
                .at(
                    file.positionAt(content.lastIndexOf('\\', property.end() - 1)),
                    property.key().text())
                .withKey(property.key().text()));
  }

  private Optional<Finding> findJoinedWords(
      ParsedProperty property, ParsedProperty.Continuation continuation) {
    String text = property.value().text();
    int index = continuation.index();
    Matcher before =
        WORD_AT_END
            .matcher(text)
            .region(Math.max(0, index - MAX_WORD_LENGTH), index)
            .useTransparentBounds(true);
    Matcher after = WORD_AT_START.matcher(text).region(index, text.length());
    if (text.indexOf(' ') < 0 || !before.find() || !after.lookingAt()) {
      return Optional.empty();
    }
    String joined = before.group() + after.group();
    boolean isMistake =
        !SCRIPT_WITHOUT_SPACES.matcher(joined).find()
            && (!before.group(2).isEmpty()
                || areTwoWords(before.group(1), after.group(), continuation.backslash()));
    return Optional.of(
            JOINED_WORDS
                .at(continuation.backslash(), property.key().text(), joined)
                .withKey(property.key().text()))
        .filter(it -> isMistake);
  }

  /**
   * Returns whether two runs of letters are words, rather than the halves of one. The file's other
   * texts are the dictionary.
   */
  private boolean areTwoWords(String first, String second, Position backslash) {
    if (vocabulary.isEmpty()) {
      properties.stream()
          .filter(it -> it.continuations().isEmpty())
          .forEach(
              it ->
                  WORD.matcher(it.value().text())
                      .results()
                      .forEach(word -> vocabulary.add(word.group())));
      vocabulary.add("");
    }
    return !vocabulary.contains(first + second)
        && (backslash.column() < MIN_WRAP_COLUMN
            || (vocabulary.contains(first) && vocabulary.contains(second) && second.length() > 1));
  }
}
