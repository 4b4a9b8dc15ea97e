package dev.l10ngen.processor.kinds.strings.rewrite;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lets a file of Objective-C see the accessors. */
public final class Imports {
  private static final Pattern LINE =
      Pattern.compile("(?m)^(?:#\\s*(?:import|include)|@import)\\b.*?(\r?\n)");
  private static final Pattern CONDITION = Pattern.compile("(?m)^#\\s*if");

  private Imports() {}

  /** The code with this header imported, behind the imports that no condition guards. */
  public static String with(String code, String header) {
    Matcher condition = CONDITION.matcher(code);
    int limit = condition.find() ? condition.start() : code.length();
    int at = 0;
    String lineEnd = code.contains("\r\n") ? "\r\n" : "\n";
    for (Matcher line = LINE.matcher(code); line.find(); ) {
      if (line.group().contains('"' + header + '"') || line.group().contains("/" + header)) {
        return code;
      }
      at = line.end() <= limit ? line.end() : at;
    }
    return code.substring(0, at) + "#import \"" + header + "\"" + lineEnd + code.substring(at);
  }
}
