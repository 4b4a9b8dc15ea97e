package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds the names, literals and lookups of one file of code to the mentions, in one pass. */
final class CodeScanner {
  /** Every call that loads a resource has one of these in its name or its first label. */
  private static final List<String> LOOKUP_WORDS =
      List.of("ocaliz", "ocalis", "mage", "olor", "Asset", "esource");

  private static final int MAX_EXPRESSION_LENGTH = 80;

  private final CodeFile file;
  private final String code;
  private final UsageIndex index;
  private final Set<Integer> commentArgumentOffsets = new HashSet<>();

  private CodeScanner(CodeFile file, UsageIndex mentions) {
    this.file = file;
    this.code = file.codeOnly();
    this.index = mentions;
  }

  static void scan(CodeFile file, UsageIndex mentions) {
    CodeScanner scan = new CodeScanner(file, mentions);
    scan.scanIdentifiers();
    scan.scanLiterals();
  }

  private void scanIdentifiers() {
    int before = 0;
    int beforeEnd = 0;
    int at = 0;
    while (at < code.length()) {
      if (!isIdentifierPart(code.charAt(at))) {
        at++;
        continue;
      }
      int start = at;
      at = identifierEnd(start);
      boolean dotted = isMemberAccess(beforeEnd, start);
      index.identifiers().add(code, start, at, dotted);
      char next = at < code.length() ? code.charAt(at) : ' ';
      if (next == '('
          || next == ' '
          || (next == ':' && file.language() == CodeLanguage.OBJECTIVE_C)) {
        int open = next == ' ' && code.startsWith("(", at + 1) ? at + 1 : at;
        if (code.charAt(Math.min(open, code.length() - 1)) != ' '
            && open < code.length()
            && isLookup(start, at, open)) {
          addCall(dotted || next == ':' ? code.substring(before, beforeEnd) : "", start, at, open);
        }
      }
      before = start;
      beforeEnd = at;
    }
    index.identifiers().endChain();
  }

  private static boolean isIdentifierPart(char c) {
    return c < 0x80
        ? c == '_' || StringHashSet.foldLetterOrDigit(c) >= 0
        : !Character.isSpaceChar(c);
  }

  private int identifierEnd(int start) {
    int end = start;
    while (end < code.length() && isIdentifierPart(code.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Whether only a dot or {@code ::} stands between two names. */
  private boolean isMemberAccess(int from, int to) {
    int marks = 0;
    for (int i = from; i < to; i++) {
      char c = code.charAt(i);
      if (c == '.' || c == ':') {
        marks += c == '.' ? 2 : 1;
      } else if (c > ' ' && c != '`') {
        return false;
      }
    }
    return marks == 2;
  }

  private boolean isLookup(int start, int end, int open) {
    if (code.startsWith("func ", start - "func ".length())) {
      return false;
    }
    int label = file.skipWhitespace(open + 1);
    int labelEnd = identifierEnd(label);
    String words = code.substring(start, code.startsWith(":", labelEnd) ? labelEnd : end);
    for (String word : LOOKUP_WORDS) {
      if (words.contains(word)) {
        return true;
      }
    }
    // The type says what these load.
    return code.startsWith("Image.", start - 6) || code.startsWith("Color.", start - 6);
  }

  private void addCall(String receiver, int start, int end, int open) {
    List<ResourceLookup.Argument> arguments = parseArguments(start, open);
    if (!arguments.isEmpty() && !isMemberOfLiteral(start)) {
      index.addLookup(
          new ResourceLookup(
              ResourceLookup.Form.CALL, receiver, code.substring(start, end), arguments));
    }
  }

  private boolean isMemberOfLiteral(int name) {
    return code.startsWith("\".", name - 2);
  }

  private List<ResourceLookup.Argument> parseArguments(int start, int open) {
    List<ResourceLookup.Argument> arguments = new ArrayList<>(2);
    for (CallExpression.Argument each :
        CallExpression.parse(file, start, open + 1)
            .map(CallExpression::arguments)
            .orElse(List.of())) {
      if (each.label().equals("comment")) {
        commentArgumentOffsets.add(each.start());
        continue;
      }
      // As in NSImage(named: NSImage.Name("logo")).
      boolean wrapped =
          code.startsWith("Image.Name(", each.start() + 2)
              || code.startsWith("Color.Name(", each.start() + 2);
      StringLiteral literal =
          file.literals().get(each.start() + (wrapped ? "NSImage.Name(".length() : 0));
      List<String> parts =
          literal == null
              ? List.of()
              : literal.end() + (wrapped ? 1 : 0) == each.end()
                  ? literal.parts()
                  : withTrailingGap(literal.parts());
      String written =
          literal == null
              ? code.substring(
                  each.start(), Math.min(each.end(), each.start() + MAX_EXPRESSION_LENGTH))
              : "";
      arguments.add(
          new ResourceLookup.Argument(
              each.label(), new CodeLocation(file.source().path(), each.start()), parts, written));
    }
    return List.copyOf(arguments);
  }

  private static List<String> withTrailingGap(List<String> parts) {
    List<String> more = new ArrayList<>(parts);
    more.add("");
    return more;
  }

  private void scanLiterals() {
    for (StringLiteral literal : file.literals().values()) {
      int start = literal.position().offset();
      if (commentArgumentOffsets.contains(start)) {
        continue;
      }
      List<String> joined = file.partsWithConcatenation(literal);
      index.addLiteral(literal.parts(), joined);
      int dot = file.skipWhitespace(literal.end());
      if (code.startsWith(".locali", dot)) {
        int end = identifierEnd(dot + 1);
        List<ResourceLookup.Argument> arguments = new ArrayList<>();
        arguments.add(
            new ResourceLookup.Argument(
                "", new CodeLocation(file.source().path(), start), literal.parts(), ""));
        arguments.addAll(code.startsWith("(", end) ? parseArguments(dot, end) : List.of());
        index.addLookup(
            new ResourceLookup(
                ResourceLookup.Form.LITERAL_MEMBER, "", code.substring(dot + 1, end), arguments));
      }
    }
  }
}
