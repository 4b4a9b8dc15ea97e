package dev.l10ngen.processor.kinds.strings.messageformat;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Limit;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Quote;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reading of one entry's pattern: what its key takes, and what is wrong so far. */
public final class PatternReading {
  private final String key;
  private final Optional<Signature> base;
  private final String baseText;
  private final List<Finding> slips;
  private boolean apostropheReported;
  private int cases;

  /**
   * @param base the key's arguments; empty for the text that defines them
   * @param baseText the text that defines them, as it is written
   * @param slips gets what is wrong in a text whose meaning is plain all the same
   */
  public PatternReading(
      String key, Optional<Signature> base, String baseText, List<Finding> slips) {
    this.key = key;
    this.base = base;
    this.baseText = baseText;
    this.slips = slips;
  }

  boolean baseHas(String written) {
    return baseText.contains(written);
  }

  boolean isBase() {
    return base.isEmpty();
  }

  /** The names of the base text's arguments, with "" for those that have a number. */
  List<String> baseNames() {
    return base.stream()
        .flatMap(it -> it.parameters().stream())
        .map(Signature.Parameter::name)
        .toList();
  }

  /** Whether the base text reads the argument with this name or number. */
  boolean baseTakes(String name) {
    return name.matches("[0-9]{1,2}")
        ? base.filter(it -> it.typeAt(Integer.parseInt(name) + 1) != ArgumentType.UNUSED)
            .isPresent()
        : baseNames().contains(name);
  }

  Refusal refusal(Problem problem, Quote quote, int at, Object... more) {
    Object[] arguments = Stream.concat(Stream.of(key), Stream.of(more)).toArray();
    return new Refusal(problem.at(quote.positionOfSign(at), arguments));
  }

  void slip(Problem problem, Quote quote, int at, Object... more) {
    slips.add(refusal(problem, quote, at, more).finding());
  }

  /** Reports an entry's first lone apostrophe, which hides a placeholder unless that is "". */
  void apostrophe(Quote quote, int at, String hidden, String fix) {
    if (!apostropheReported) {
      apostropheReported = true;
      slip(
          hidden.isEmpty() ? PatternProblems.VANISHES : PatternProblems.HIDES,
          quote,
          at,
          hidden,
          fix);
    }
  }

  /** Counts one more text of a choice, a plural or a select. */
  void enterCase(int depth, Quote quote, int at) throws Refusal {
    within(Limit.PLURAL_DEPTH, depth, quote, at);
    within(Limit.PLURAL_VARIANTS, ++cases, quote, at);
  }

  void within(Limit limit, long amount, Quote quote, int at) throws Refusal {
    if (amount > limit.most()) {
      throw refusal(PatternProblems.PAST_LIMIT, quote, at, limit.inWords());
    }
  }
}
