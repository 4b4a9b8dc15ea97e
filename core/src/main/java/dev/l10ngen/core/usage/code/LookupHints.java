package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the formats and the kinds of resource tell the shared scanners about their lookups.
 *
 * @param functionWords a function that loads a resource by name has one of these in its name or
 *     first label. One that ends in a dot precedes the name
 * @param literalMembers a lookup that is a member of a string, as in {@code "key".localized},
 *     starts with one of these
 * @param callLanguages the languages whose {@link TextCall}s are needed
 * @param templateScanners each finds the lookups in a file that is not code
 */
public record LookupHints(
    Set<String> functionWords,
    Set<String> literalMembers,
    Set<CodeLanguage> callLanguages,
    Set<TemplateScanner> templateScanners) {
  public static final LookupHints NONE = ofFunctions(Set.of(), Set.of());

  /** Finds the lookups in a page or another template. */
  public interface TemplateScanner {
    List<TextCall> scan(SourceFile file);
  }

  public static LookupHints ofFunctions(Set<String> functionWords, Set<String> literalMembers) {
    return new LookupHints(functionWords, literalMembers, Set.of(), Set.of());
  }

  public static LookupHints ofCalls(
      Set<CodeLanguage> languages, Set<TemplateScanner> templateScanners) {
    return new LookupHints(Set.of(), Set.of(), languages, templateScanners);
  }

  public LookupHints plus(LookupHints other) {
    return new LookupHints(
        union(functionWords, other.functionWords),
        union(literalMembers, other.literalMembers),
        union(callLanguages, other.callLanguages),
        union(templateScanners, other.templateScanners));
  }

  private static <T> Set<T> union(Set<T> first, Set<T> second) {
    return Stream.concat(first.stream(), second.stream()).collect(Collectors.toUnmodifiableSet());
  }
}
