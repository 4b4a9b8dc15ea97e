package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.diagnostics.Report;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SuggestionCache;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.TextCall;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks the keys and the arguments of an app's lookups against all of its tables of one format.
 */
public record CallChecker(
    CallRecognizer recognizer, List<StringTable> tables, Workspace workspace) {
  private static final int MAX_LISTED_WRAPPERS = 8;

  /**
   * Returns the findings, and a note that names the wrappers.
   *
   * @param areKeysKnown false if a base file could not be read
   */
  public Report check(boolean areKeysKnown) {
    AppCode code = workspace.code();
    KeyDefinitions definitions = new KeyDefinitions(tables, recognizer);
    LookupFinder finder = new LookupFinder(recognizer, definitions.keys()::contains, code);
    SuggestionCache suggestions = new SuggestionCache(definitions.keys());
    Map<TextCall.Callee, List<Lookup>> lookups =
        finder.findLookups(it -> !suggestions.hintFor(it).isEmpty());
    Report undefined = Report.EMPTY;
    if (recognizer.checksKeys()
        && areKeysKnown
        && workspace.settings().isEnabled(Rule.UNDEFINED_KEY)) {
      Set<Path> files =
          tables.stream()
              .flatMap(it -> it.baseAndTranslations().stream())
              .flatMap(it -> it.files().stream())
              .collect(Collectors.toSet());
      undefined =
          new UndefinedCallKeys(definitions, tables, code)
              .find(
                  lookups.values().stream().flatMap(List::stream).toList(),
                  finder.candidates(),
                  () -> recognizer.findOtherKeys(code, files));
    }
    return undefined.plus(
        new Report(
            new CallArgumentCheck(definitions, code).run(lookups.values()),
            List.of(),
            recognizer.checksKeys() ? describeWrappers(lookups.values()) : List.of()));
  }

  private static List<String> describeWrappers(Collection<List<Lookup>> lookups) {
    List<String> wrappers =
        lookups.stream()
            .filter(it -> !it.isEmpty() && it.get(0).isWrapper())
            .sorted(Comparator.comparingInt(it -> -it.size()))
            .map(it -> it.get(0).method().toString())
            .distinct()
            .toList();
    int unlisted = wrappers.size() - MAX_LISTED_WRAPPERS;
    return wrappers.isEmpty()
        ? List.of()
        : List.of(
            "these methods are checked as lookups, because nearly all the strings that they are given are keys: "
                + String.join(
                    ", ", wrappers.subList(0, Math.min(wrappers.size(), MAX_LISTED_WRAPPERS)))
                + (unlisted > 0 ? " and " + unlisted + " more." : "."));
  }
}
