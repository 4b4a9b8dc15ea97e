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
import java.util.stream.Stream;

/** The reading of one entry's pattern: what its key takes, and what is wrong so far. */
public final class PatternParseContext {
  private final String key;
  private final Optional<Signature> baseSignature;
  private final String baseText;
  private final List<Finding> findings;
  private boolean apostropheReported;
  private int caseCount;

  /**
   * @param base the key's arguments; empty for the text that defines them
   * @param baseText the text that defines them, as it is written
   * @param slips gets what is wrong in a text whose meaning is plain all the same
   */
  public PatternParseContext(
      String key, Optional<Signature> base, String baseText, List<Finding> slips) {
    this.key = key;
    this.baseSignature = base;
    this.baseText = baseText;
    this.findings = slips;
  }

  boolean baseTextContains(String written) {
    return baseText.contains(written);
  }

  boolean isBase() {
    return baseSignature.isEmpty();
  }

  /** The names of the base text's arguments, with "" for those that have a number. */
  List<String> baseArgumentNames() {
    return baseSignature.stream()
        .flatMap(it -> it.parameters().stream())
        .map(Signature.Parameter::name)
        .toList();
  }

  /** Whether the base text reads the argument with this name or number. */
  boolean baseUsesArgument(String name) {
    return name.matches("[0-9]{1,2}")
        ? baseSignature
            .filter(it -> it.typeAt(Integer.parseInt(name) + 1) != ArgumentType.UNUSED)
            .isPresent()
        : baseArgumentNames().contains(name);
  }

  InvalidInputException error(Problem problem, SourceText quote, int at, Object... more) {
    Object[] arguments = Stream.concat(Stream.of(key), Stream.of(more)).toArray();
    return new InvalidInputException(problem.at(quote.positionOfChar(at), arguments));
  }

  void report(Problem problem, SourceText quote, int at, Object... more) {
    findings.add(error(problem, quote, at, more).finding());
  }

  /** Reports an entry's first lone apostrophe, which hides a placeholder unless that is "". */
  void reportLoneApostrophe(SourceText quote, int at, String hidden, String fix) {
    if (!apostropheReported) {
      apostropheReported = true;
      report(
          hidden.isEmpty()
              ? MessagePatternProblems.APOSTROPHE_DROPPED
              : MessagePatternProblems.APOSTROPHE_HIDES_PLACEHOLDER,
          quote,
          at,
          hidden,
          fix);
    }
  }

  /** Counts one more text of a choice, a plural or a select. */
  void enterCase(int depth, SourceText quote, int at) throws InvalidInputException {
    checkLimit(InputLimit.PLURAL_DEPTH, depth, quote, at);
    checkLimit(InputLimit.PLURAL_VARIANTS, ++caseCount, quote, at);
  }

  void checkLimit(InputLimit limit, long amount, SourceText quote, int at)
      throws InvalidInputException {
    if (amount > limit.max()) {
      throw error(MessagePatternProblems.LIMIT_EXCEEDED, quote, at, limit.describe());
    }
  }
}
