package dev.l10ngen.core.syntax.messageformat;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.io.InputLimit;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.SourceText;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The state that is shared while one entry's pattern is parsed: the arguments of its base text, and
 * the findings so far.
 */
public final class PatternParseContext {
  private final String key;
  private final Optional<Signature> baseSignature;
  private final String baseText;
  private final List<Finding> findings;
  private boolean apostropheReported;
  private int caseCount;

  /**
   * Creates the context for one text.
   *
   * @param baseSignature the key's arguments, or empty when parsing the base text, which defines
   *     them
   * @param baseText the base text as written
   * @param findings receives the mistakes that do not prevent parsing, such as a lone apostrophe
   */
  public PatternParseContext(
      String key, Optional<Signature> baseSignature, String baseText, List<Finding> findings) {
    this.key = key;
    this.baseSignature = baseSignature;
    this.baseText = baseText;
    this.findings = findings;
  }

  boolean baseTextContains(String substring) {
    return baseText.contains(substring);
  }

  boolean isBase() {
    return baseSignature.isEmpty();
  }

  /** Returns the names of the base text's arguments, with "" for each numbered one. */
  List<String> baseArgumentNames() {
    return baseSignature.stream()
        .flatMap(it -> it.parameters().stream())
        .map(Signature.Parameter::name)
        .toList();
  }

  /** Returns whether the base text uses the argument with this name or number. */
  boolean baseUsesArgument(String name) {
    return name.matches("[0-9]{1,2}")
        ? baseSignature
            .filter(it -> it.typeAt(Integer.parseInt(name) + 1) != ArgumentType.UNUSED)
            .isPresent()
        : baseArgumentNames().contains(name);
  }

  InvalidInputException error(
      Problem problem, SourceText source, int offset, Object... extraArguments) {
    Object[] arguments = Stream.concat(Stream.of(key), Stream.of(extraArguments)).toArray();
    return new InvalidInputException(problem.at(source.positionOfChar(offset), arguments));
  }

  void report(Problem problem, SourceText source, int offset, Object... extraArguments) {
    findings.add(error(problem, source, offset, extraArguments).finding());
  }

  /** Reports a problem, unless it has already been reported for this entry. */
  void reportOnce(Problem problem, SourceText source, int offset, Object... extraArguments) {
    if (findings.stream().noneMatch(it -> it.identity().problem().equals(problem))) {
      report(problem, source, offset, extraArguments);
    }
  }

  /**
   * Returns whether the base text shows a placeholder's braces by quoting them, as in <code>'{0}'
   * </code>.
   */
  boolean baseQuotes(String name) {
    return Pattern.compile("(?<!['\\p{L}])'\\{" + Pattern.quote(name) + "}'")
        .matcher(baseText)
        .find();
  }

  /**
   * Reports a lone apostrophe, unless one has already been reported for this entry.
   *
   * @param hiddenPlaceholder the placeholder that the apostrophe quotes, or "" if there is none
   * @param replacement what the user should write instead
   */
  void reportLoneApostrophe(
      SourceText source, int offset, String hiddenPlaceholder, String replacement) {
    if (!apostropheReported) {
      apostropheReported = true;
      report(
          hiddenPlaceholder.isEmpty()
              ? MessagePatternProblems.APOSTROPHE_DROPPED
              : MessagePatternProblems.APOSTROPHE_HIDES_PLACEHOLDER,
          source,
          offset,
          hiddenPlaceholder,
          replacement);
    }
  }

  /**
   * Counts one more case of a choice, plural or select, and checks the limits on depth and number.
   */
  void enterCase(int depth, SourceText source, int offset) throws InvalidInputException {
    checkLimit(InputLimit.PLURAL_DEPTH, depth, source, offset);
    checkLimit(InputLimit.PLURAL_VARIANTS, ++caseCount, source, offset);
  }

  void checkLimit(InputLimit limit, long amount, SourceText source, int offset)
      throws InvalidInputException {
    if (amount > limit.max()) {
      throw error(MessagePatternProblems.LIMIT_EXCEEDED, source, offset, limit.describe());
    }
  }
}
