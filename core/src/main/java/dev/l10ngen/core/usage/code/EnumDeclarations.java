package dev.l10ngen.core.usage.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the enums that a Java or Kotlin source file declares, without a compiler. */
final class EnumDeclarations {
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s++([\\p{L}\\p{N}_.`]++)");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<![.:\\w])(enum\\s++class|enum|class|interface|record|object)\\s++([\\p{L}\\p{N}_$]++)|[{}()]");
  private static final Pattern CHARACTER = Pattern.compile("'[^'\\\\]'");
  private static final Pattern ANNOTATION = Pattern.compile("\\s*+@[\\w.:]++\\s*+");
  private static final Pattern CONSTANT = Pattern.compile("\\s*+([\\p{L}\\p{N}_$]++)");

  private EnumDeclarations() {}

  /** Returns the constants of each enum, by its qualified name. */
  static Map<String, List<String>> read(CodeFile lexed) {
    // A character literal can be a bracket or a comma.
    String code = CHARACTER.matcher(lexed.codeOnly()).replaceAll("' '");
    CodeFile file =
        new CodeFile(
            lexed.source(),
            lexed.language(),
            lexed.withoutComments(),
            code,
            lexed.literals(),
            lexed.isAmbiguous());
    Map<String, List<String>> enums = new HashMap<>();
    Matcher packageName = PACKAGE.matcher(file.codeOnly());
    Deque<String> scopes =
        new ArrayDeque<>(List.of(packageName.find() ? packageName.group(1).replace("`", "") : ""));
    String declared = "";
    boolean isEnum = false;
    int parentheses = 0;
    for (MatchResult token : TOKEN.matcher(file.codeOnly()).results().toList()) {
      String text = token.group();
      if (text.equals("(") || text.equals(")")) {
        parentheses += text.equals("(") ? 1 : -1;
      } else if (parentheses == 0 && text.equals("{")) {
        scopes.addLast(declared);
        if (isEnum) {
          enums.put(String.join(".", scopes), readConstants(file, token.end()));
        }
        declared = "";
        isEnum = false;
      } else if (parentheses == 0 && text.equals("}")) {
        scopes.pollLast();
      } else if (parentheses == 0) {
        declared = token.group(2);
        isEnum = text.startsWith("enum");
      }
    }
    return enums;
  }

  private static List<String> readConstants(CodeFile file, int bodyStart) {
    String code = file.codeOnly();
    List<String> constants = new ArrayList<>();
    int offset = bodyStart;
    do {
      Matcher constant =
          CONSTANT.matcher(code).region(skipAnnotations(file, offset), code.length());
      if (!constant.lookingAt()) {
        break;
      }
      constants.add(constant.group(1));
      offset =
          file.scanArguments(constant.end(), code.length(), i -> ",;".indexOf(code.charAt(i)) >= 0)
              + 1;
    } while (code.startsWith(",", offset - 1));
    return constants;
  }

  private static int skipAnnotations(CodeFile file, int start) {
    String code = file.codeOnly();
    int offset = start;
    for (Matcher annotation = ANNOTATION.matcher(code);
        annotation.region(offset, code.length()).lookingAt(); ) {
      offset = annotation.end();
      if (code.startsWith("(", offset)) {
        offset =
            Math.min(file.scanArguments(offset + 1, code.length(), i -> false) + 1, code.length());
      }
    }
    return offset;
  }
}
