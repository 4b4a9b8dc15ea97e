package dev.l10ngen.processor.migrate;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets a file of Objective-C see the accessors. */
public final class ObjcImports {
  private static final Pattern IMPORT_LINE =
      Pattern.compile("(?m)^(?:#\\s*(?:import|include)|@import)\\b.*?(\r?\n)");
  private static final Pattern CONDITIONAL_DIRECTIVE = Pattern.compile("(?m)^#\\s*if");

  private ObjcImports() {}

  /** The code with this header imported, behind the imports that no condition guards. */
  public static String addImport(String code, String header) {
    Matcher condition = CONDITIONAL_DIRECTIVE.matcher(code);
    int limit = condition.find() ? condition.start() : code.length();
    int at = 0;
    String lineEnd = code.contains("\r\n") ? "\r\n" : "\n";
    for (Matcher line = IMPORT_LINE.matcher(code); line.find(); ) {
      if (line.group().contains('"' + header + '"') || line.group().contains("/" + header)) {
        return code;
      }
      at = line.end() <= limit ? line.end() : at;
    }
    return code.substring(0, at) + "#import \"" + header + "\"" + lineEnd + code.substring(at);
  }
}
