package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CallArgument;
import dev.l10ngen.core.usage.code.TextCall;
import dev.l10ngen.core.usage.code.TextCallIndex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Decides which of an app's calls look up the texts of one format. Besides the platform's own
 * calls, it finds the app's wrappers.
 */
final class LookupFinder {
  /**
   * A method is a wrapper if it is given at least this many different keys, and nine in ten of its
   * strings are keys.
   */
  private static final int MIN_KEYS = 4;

  private static final double MIN_SHARE_OF_KEYS = 0.9;

  /** A known call with fewer keys than this share probably reads another project's texts. */
  private static final double MIN_SHARE_FOR_KNOWN_CALLS = 0.5;

  /** Matches the methods that only ask whether there is a text, or compare or store a key. */
  private static final Pattern NOT_A_LOOKUP =
      Pattern.compile(
          "(?:contains|has|exists|is[A-Z]|equals|put|remove|assert).*|@.*|of|asList|add");

  private static final Pattern LOOKUP_NAME =
      Pattern.compile(
          "(?i)mess|msg|text|string|transl|locali|lang|i18n|l10n|bundle|label|\\b(?:t|tr|tl|res)\\b");

  private final Predicate<String> isKey;
  private final TextCallIndex index;
  private final List<Lookup> candidates = new ArrayList<>();

  /** Collects the calls outside tests that may name a key. */
  LookupFinder(CallRecognizer recognizer, Predicate<String> isKey, AppCode code) {
    this.isKey = isKey;
    index = code.usageIndex().value().textCalls();
    Map<Path, Boolean> isTestByFile = new HashMap<>();
    for (TextCall call : index.calls()) {
      List<String> keys =
          isTestByFile.computeIfAbsent(call.location().file(), code::isTest)
              ? List.of()
              : recognizer.keysOf(call, index);
      for (String key : keys) {
        candidates.add(
            recognizer
                .recognize(call)
                .map(it -> new Lookup(call, key, it.arguments(), it.hasDefault(), false))
                .orElseGet(() -> asWrapperCall(call, key)));
      }
    }
  }

  /** Returns every call that names a key, whether or not it is a lookup. */
  List<Lookup> candidates() {
    return candidates;
  }

  private Lookup asWrapperCall(TextCall call, String key) {
    List<CallArgument> arguments = CallArgument.flatten(call.arguments());
    boolean hasDefault =
        arguments.contains(CallArgument.SENTENCE)
            || index.takesDefault(
                call.callee().method(),
                call.callee().position() + 1 + countTopLevel(call.arguments()));
    return new Lookup(call, key, arguments, hasDefault, true);
  }

  private static int countTopLevel(List<CallArgument> arguments) {
    int count = 0;
    boolean isInArray = false;
    for (CallArgument argument : arguments) {
      count += isInArray ? 0 : 1;
      isInArray =
          argument == CallArgument.ARRAY_START || (isInArray && argument != CallArgument.ARRAY_END);
    }
    return count;
  }

  /**
   * Returns the lookups, grouped by their method.
   *
   * @param resemblesKey tells whether a string is close enough to a key to be a typo of it
   */
  Map<TextCall.Callee, List<Lookup>> findLookups(Predicate<String> resemblesKey) {
    Map<TextCall.Callee, List<Lookup>> byMethod =
        candidates.stream()
            .collect(
                Collectors.groupingBy(Lookup::method, LinkedHashMap::new, Collectors.toList()));
    Set<List<?>> wrapperNames = new HashSet<>();
    byMethod.forEach(
        (method, calls) -> {
          if (isWrapper(method, calls)) {
            wrapperNames.add(List.of(method.method(), method.position()));
          }
        });
    Map<TextCall.Callee, List<Lookup>> lookups = new LinkedHashMap<>();
    byMethod.forEach(
        (method, calls) -> {
          double share = shareOfKeys(calls);
          if (!calls.get(0).isWrapper()) {
            lookups.put(
                method,
                calls.stream()
                    .filter(
                        it ->
                            share >= MIN_SHARE_FOR_KNOWN_CALLS
                                || !it.call().callee().bundle().isEmpty()
                                || isKey.test(it.key())
                                || resemblesKey.test(it.key()))
                    .toList());
          } else if (isWrapper(method, calls)
              || (share > MIN_SHARE_FOR_KNOWN_CALLS
                  && hasDistinctiveKeys(calls)
                  && wrapperNames.contains(List.of(method.method(), method.position())))) {
            // The second case is a wrapper that a few calls reach through another receiver.
            lookups.put(method, withoutFixedArguments(calls));
          }
        });
    return lookups;
  }

  private boolean isWrapper(TextCall.Callee method, List<Lookup> calls) {
    return !NOT_A_LOOKUP.matcher(method.method()).matches()
        && calls.stream().map(Lookup::key).filter(isKey).distinct().limit(MIN_KEYS).count()
            == MIN_KEYS
        && shareOfKeys(calls) >= MIN_SHARE_OF_KEYS
        && (hasDistinctiveKeys(calls) || LOOKUP_NAME.matcher(method.toString()).find());
  }

  /** A plain word such as "name" is often a key by chance. */
  private boolean hasDistinctiveKeys(List<Lookup> calls) {
    return 2
            * calls.stream()
                .map(Lookup::key)
                .filter(isKey)
                .filter(it -> !it.chars().allMatch(Character::isLetter))
                .count()
        > calls.size();
  }

  // A call with a default says nothing against its method.
  private double shareOfKeys(List<Lookup> calls) {
    long keyCount = calls.stream().filter(it -> isKey.test(it.key())).count();
    return keyCount == 0
        ? 0
        : (double) keyCount
            / (keyCount
                + calls.stream()
                    .filter(it -> !isKey.test(it.key()) && (it.isWrapper() || !it.hasDefault()))
                    .count());
  }

  /**
   * Drops the locale if most calls of a wrapper pass one. Otherwise it is an argument of the text.
   */
  private static List<Lookup> withoutFixedArguments(List<Lookup> calls) {
    boolean takesLocale =
        2 * calls.stream().filter(it -> it.arguments().contains(CallArgument.LOCALE)).count()
            > calls.size();
    return takesLocale ? calls.stream().map(Lookup::withoutLocale).toList() : calls;
  }
}
