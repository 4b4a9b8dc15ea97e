package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.util.regex.Pattern;

/**
 * Recognizes the files that a tool has derived from the keys, such as accessors and L10nGen's own
 * reports. They name every key, used or not, so they are not searched.
 */
public final class GeneratedFiles {
  private static final int HEADER_LENGTH = 600;
  private static final Pattern GENERATOR_MARKER =
      Pattern.compile(
          "(?i)generated (?:by|using|with) (?:L10nGen|SwiftGen|R\\.swift|tuist|xcstrings-tool|Shark)");

  /**
   * Matches the start of a JSON, SARIF, HTML, GitHub or text report, of a baseline, or of a saved
   * console.
   */
  private static final Pattern REPORT_MARKER =
      Pattern.compile(
          "\\A\\{\\s*+\"version\": 1,\\s*+\"errors\": |\"baselineVersion\"|\"name\": \"L10nGen\"|<title>L10nGen report<"
              + "|\\A::(?:warning|error|notice)[ :]|\\Anote: (?:no use found|cannot tell)");

  private static final Pattern FINDING_LINE =
      Pattern.compile("(?m)(?:warning|error): .* \\[([a-z-]++)]$");

  private GeneratedFiles() {}

  public static boolean hasGeneratorMarker(SourceFile file) {
    // Few files have this word, and searching for it is much faster than the pattern.
    String header = headerOf(file);
    return (header.contains("enerated") || header.contains("ENERATED"))
        && GENERATOR_MARKER.matcher(header).find();
  }

  /** Returns whether the file is one of L10nGen's reports or baselines. */
  public static boolean isReport(SourceFile file) {
    String header = headerOf(file);
    String firstLines =
        file.content().substring(0, Math.min(10 * HEADER_LENGTH, file.content().length()));
    return REPORT_MARKER.matcher(header).find()
        || (header.contains(": ")
            && FINDING_LINE
                .matcher(firstLines)
                .results()
                .anyMatch(it -> Rule.fromId(it.group(1)).isPresent()));
  }

  private static String headerOf(SourceFile file) {
    return file.content().substring(0, Math.min(HEADER_LENGTH, file.content().length()));
  }
}
