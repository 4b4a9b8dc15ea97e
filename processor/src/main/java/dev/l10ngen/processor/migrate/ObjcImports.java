package dev.l10ngen.processor.migrate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds the import of the accessors' header to an Objective-C file. */
public final class ObjcImports {
  private static final Pattern IMPORT_LINE =
      Pattern.compile("(?m)^(?:#\\s*(?:import|include)|@import)\\b.*?(\r?\n)");
  private static final Pattern CONDITIONAL_DIRECTIVE = Pattern.compile("(?m)^#\\s*if");

  private ObjcImports() {}

  /**
   * Returns the code with an import of {@code header} after the last import that precedes any
   * {@code #if}, or unchanged if it already has one.
   */
  public static String addImport(String code, String header) {
    Matcher condition = CONDITIONAL_DIRECTIVE.matcher(code);
    int limit = condition.find() ? condition.start() : code.length();
    int insertAt = 0;
    String lineEnd = code.contains("\r\n") ? "\r\n" : "\n";
    for (Matcher line = IMPORT_LINE.matcher(code); line.find(); ) {
      if (line.group().contains('"' + header + '"') || line.group().contains("/" + header)) {
        return code;
      }
      insertAt = line.end() <= limit ? line.end() : insertAt;
    }
    return code.substring(0, insertAt)
        + "#import \""
        + header
        + "\""
        + lineEnd
        + code.substring(insertAt);
  }
}
