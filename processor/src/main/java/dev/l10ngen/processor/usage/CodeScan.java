package dev.l10ngen.processor.usage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds the names, literals and lookups of one file of code to the mentions, in one pass. */
final class CodeScan {
  /** Every call that loads a resource has one of these in its name or its first label. */
  private static final List<String> LOOKUP_WORDS =
      List.of("ocaliz", "ocalis", "mage", "olor", "Asset", "esource");

  private static final int LONGEST_CODE = 80;

  private final CodeFile file;
  private final String code;
  private final Mentions mentions;
  private final Set<Integer> comments = new HashSet<>();

  private CodeScan(CodeFile file, Mentions mentions) {
    this.file = file;
    this.code = file.skeleton();
    this.mentions = mentions;
  }

  static void add(CodeFile file, Mentions mentions) {
    CodeScan scan = new CodeScan(file, mentions);
    scan.names();
    scan.literals();
  }

  private void names() {
    int before = 0;
    int beforeEnd = 0;
    int at = 0;
    while (at < code.length()) {
      if (!isNamePart(code.charAt(at))) {
        at++;
        continue;
      }
      int start = at;
      at = nameEnd(start);
      boolean dotted = isDot(beforeEnd, start);
      mentions.names().add(code, start, at, dotted);
      char next = at < code.length() ? code.charAt(at) : ' ';
      if (next == '('
          || next == ' '
          || (next == ':' && file.language() == CodeLanguage.OBJECTIVE_C)) {
        int open = next == ' ' && code.startsWith("(", at + 1) ? at + 1 : at;
        if (code.charAt(Math.min(open, code.length() - 1)) != ' '
            && open < code.length()
            && isLookup(start, at, open)) {
          call(dotted || next == ':' ? code.substring(before, beforeEnd) : "", start, at, open);
        }
      }
      before = start;
      beforeEnd = at;
    }
    mentions.names().endChain();
  }

  private static boolean isNamePart(char c) {
    return c < 0x80 ? c == '_' || Fingerprints.folded(c) >= 0 : !Character.isSpaceChar(c);
  }

  private int nameEnd(int start) {
    int end = start;
    while (end < code.length() && isNamePart(code.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Whether only a dot or {@code ::} stands between two names. */
  private boolean isDot(int from, int to) {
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
    int label = file.afterSpace(open + 1);
    int labelEnd = nameEnd(label);
    String words = code.substring(start, code.startsWith(":", labelEnd) ? labelEnd : end);
    for (String word : LOOKUP_WORDS) {
      if (words.contains(word)) {
        return true;
      }
    }
    // The type says what these load.
    return code.startsWith("Image.", start - 6) || code.startsWith("Color.", start - 6);
  }

  private void call(String receiver, int start, int end, int open) {
    List<Lookup.Argument> arguments = arguments(start, open);
    if (!arguments.isEmpty() && !isMemberOfLiteral(start)) {
      mentions.add(new Lookup(Lookup.Form.CALL, receiver, code.substring(start, end), arguments));
    }
  }

  private boolean isMemberOfLiteral(int name) {
    return code.startsWith("\".", name - 2);
  }

  private List<Lookup.Argument> arguments(int start, int open) {
    List<Lookup.Argument> arguments = new ArrayList<>(2);
    for (CodeCall.Argument each :
        CodeCall.at(file, start, open + 1).map(CodeCall::arguments).orElse(List.of())) {
      if (each.label().equals("comment")) {
        comments.add(each.start());
        continue;
      }
      // As in NSImage(named: NSImage.Name("logo")).
      boolean wrapped =
          code.startsWith("Image.Name(", each.start() + 2)
              || code.startsWith("Color.Name(", each.start() + 2);
      Literal literal =
          file.literals().get(each.start() + (wrapped ? "NSImage.Name(".length() : 0));
      List<String> parts =
          literal == null
              ? List.of()
              : literal.end() + (wrapped ? 1 : 0) == each.end()
                  ? literal.parts()
                  : withGap(literal.parts());
      String written =
          literal == null
              ? code.substring(each.start(), Math.min(each.end(), each.start() + LONGEST_CODE))
              : "";
      arguments.add(
          new Lookup.Argument(
              each.label(), new Place(file.source().path(), each.start()), parts, written));
    }
    return List.copyOf(arguments);
  }

  private static List<String> withGap(List<String> parts) {
    List<String> more = new ArrayList<>(parts);
    more.add("");
    return more;
  }

  private void literals() {
    for (Literal literal : file.literals().values()) {
      int start = literal.position().offset();
      if (comments.contains(start)) {
        continue;
      }
      List<String> joined = file.pieces(literal);
      mentions.addLiteral(literal.parts(), joined);
      int dot = file.afterSpace(literal.end());
      if (code.startsWith(".locali", dot)) {
        int end = nameEnd(dot + 1);
        List<Lookup.Argument> arguments = new ArrayList<>();
        arguments.add(
            new Lookup.Argument("", new Place(file.source().path(), start), literal.parts(), ""));
        arguments.addAll(code.startsWith("(", end) ? arguments(dot, end) : List.of());
        mentions.add(new Lookup(Lookup.Form.MEMBER, "", code.substring(dot + 1, end), arguments));
      }
    }
  }
}
