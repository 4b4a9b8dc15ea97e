package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.ArgumentStyle;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CallArgument;
import dev.l10ngen.core.usage.code.ResultUse;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reports the lookups whose arguments do not fill their text. Further arguments are harmless. */
final class CallArgumentCheck {
  private static final Problem TOO_FEW =
      new Problem(
          Rule.CALL_ARGUMENTS,
          "\"{0}\" takes {1}, but this call passes {2}",
          "Pass an argument for each placeholder of \"{3}\".");
  private static final Problem UNFORMATTED =
      new Problem(
          Rule.CALL_ARGUMENTS,
          "\"{0}\" takes {1}, but is shown here without being formatted",
          "Pass an argument for each placeholder of \"{2}\".");
  private static final Problem WRONG_TYPE =
      new Problem(
          Rule.CALL_ARGUMENTS,
          "\"{0}\" takes {1} for {2}, but this call passes {3}",
          "Pass {1}, or change \"{4}\".");

  /**
   * A method that is given texts with placeholders more often than this may fill them in itself.
   */
  private static final int FINISHED_PER_UNFORMATTED = 4;

  private final KeyDefinitions definitions;
  private final AppCode code;

  /**
   * How many finished texts each method is given, and how many that still have their placeholders.
   */
  private final Map<String, Integer> finishedCounts = new HashMap<>();

  private final Map<String, Integer> unformattedCounts = new HashMap<>();

  CallArgumentCheck(KeyDefinitions definitions, AppCode code) {
    this.definitions = definitions;
    this.code = code;
  }

  List<Finding> run(Collection<List<Lookup>> lookupsByMethod) {
    List<List<Lookup>> withPlaceholders =
        lookupsByMethod.stream()
            .map(calls -> calls.stream().filter(it -> neededBy(it) > 0).toList())
            .toList();
    lookupsByMethod.stream()
        .flatMap(List::stream)
        .forEach(
            lookup -> {
              if (lookup.call().result() instanceof ResultUse.PassedTo receiver) {
                (lookup.arguments().isEmpty() && neededBy(lookup) > 0
                        ? unformattedCounts
                        : finishedCounts)
                    .merge(receiver.method(), 1, Integer::sum);
              }
            });
    List<Finding> findings = new ArrayList<>();
    for (List<Lookup> calls : withPlaceholders) {
      // A wrapper counts as formatting its further arguments if most of its calls pass enough of
      // them.
      long enough =
          calls.stream().filter(it -> !it.arguments().isEmpty() && it.passes(neededBy(it))).count();
      long tooFew = calls.stream().filter(it -> it.isFormattedByCallee()).count() - enough;
      for (Lookup lookup : calls) {
        check(lookup, !lookup.isWrapper() || enough > tooFew).ifPresent(findings::add);
      }
    }
    return findings;
  }

  /** Returns how many arguments every text that the lookup may get needs. */
  private int neededBy(Lookup lookup) {
    return definitions.entriesOf(lookup).stream()
        .mapToInt(CallArgumentCheck::neededBy)
        .min()
        .orElse(0);
  }

  // Named arguments come in a map. A count that only selects a variant is no placeholder.
  private static int neededBy(TableEntry entry) {
    List<Segment.ArgumentUse> uses = entry.isPlain() ? List.of() : entry.text().argumentUses();
    if (uses.stream().anyMatch(it -> it.style().isLenient() && !it.name().isEmpty())) {
      return 0;
    }
    return uses.stream()
        .filter(it -> it instanceof Segment.Placeholder || it.style().isLenient())
        .mapToInt(Segment.ArgumentUse::argument)
        .max()
        .orElse(0);
  }

  private Optional<Finding> check(Lookup lookup, boolean calleeFormats) {
    int needed = neededBy(lookup);
    TableEntry entry = definitions.entriesOf(lookup).get(0);
    // The position is found last, because that reads the file again.
    Supplier<Position> position = () -> code.positionOf(lookup.call().location());
    boolean isFormatted =
        lookup.isFormattedAround() || (calleeFormats && lookup.isFormattedByCallee());
    Optional<Finding> finding = Optional.empty();
    if (isFormatted && !lookup.passes(needed)) {
      finding =
          Optional.of(
              TOO_FEW.at(
                  position.get(),
                  lookup.key(),
                  describe(needed),
                  lookup.passedArguments().isEmpty() ? "none" : lookup.passedArguments().size(),
                  entry.displayText()));
    } else if (isFormatted
        && (!lookup.isWrapper() || lookup.passedArguments().size() == needed)
        && definitions.entriesOf(lookup).size() == 1) {
      finding = findWrongType(lookup, entry, position);
    } else if (lookup.arguments().isEmpty() && isShown(lookup)) {
      finding =
          Optional.of(
              UNFORMATTED.at(position.get(), lookup.key(), describe(needed), entry.displayText()));
    }
    return finding.map(it -> it.withKey(lookup.key()));
  }

  /**
   * Returns whether the text goes to a method that takes finished texts, judging by the other texts
   * that it is given.
   */
  private boolean isShown(Lookup lookup) {
    if (!(lookup.call().result() instanceof ResultUse.PassedTo receiver)) {
      return false;
    }
    int finished = finishedCounts.getOrDefault(receiver.method(), 0);
    int unformatted = unformattedCounts.getOrDefault(receiver.method(), 0);
    return receiver.equals(ResultUse.SHOWN)
        || finished > FINISHED_PER_UNFORMATTED * (unformatted - 1)
        || (!receiver.hasFurtherArguments() && unformatted == 1);
  }

  private static Optional<Finding> findWrongType(
      Lookup lookup, TableEntry entry, Supplier<Position> position) {
    List<CallArgument> passed = lookup.passedArguments();
    return entry.text().argumentUses().stream()
        .filter(
            it ->
                it instanceof Segment.Placeholder
                    && !it.style().showsAnyValue()
                    && !passed.contains(CallArgument.MANY)
                    && it.argument() <= passed.size()
                    && !fits(passed.get(it.argument() - 1), it.style()))
        .findFirst()
        .map(
            it ->
                WRONG_TYPE.at(
                    position.get(),
                    lookup.key(),
                    describe(it.style()),
                    it.span().text(),
                    describe(passed.get(it.argument() - 1)),
                    entry.displayText()));
  }

  private static boolean fits(CallArgument argument, ArgumentStyle style) {
    ArgumentType type = style.type();
    if (argument.isString()) {
      return !type.isNumber() && type != ArgumentType.DATE;
    }
    if (argument != CallArgument.WHOLE_NUMBER && argument != CallArgument.DECIMAL_NUMBER) {
      return true;
    }
    // MessageFormat takes any number, but a printf conversion takes only its own kind.
    return style.isLenient()
        || (type != ArgumentType.TEXT
            && (argument == CallArgument.WHOLE_NUMBER
                ? !needsDecimal(style)
                : !type.isWholeNumber()));
  }

  private static boolean needsDecimal(ArgumentStyle style) {
    return !style.isLenient()
        && (style.type() == ArgumentType.DOUBLE || style.type() == ArgumentType.NUMBER);
  }

  private static String describe(ArgumentStyle style) {
    return (needsDecimal(style) ? ArgumentType.DOUBLE : style.type()).description();
  }

  private static String describe(CallArgument argument) {
    return argument.isString()
        ? "a string"
        : argument == CallArgument.WHOLE_NUMBER ? "a whole number" : "a decimal number";
  }

  private static String describe(int count) {
    return count == 1 ? "1 argument" : count + " arguments";
  }
}
