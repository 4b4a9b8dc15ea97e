package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds the identifiers, string literals and resource lookups of one source file to a {@link
 * UsageIndex}.
 */
final class CodeScanner {

  private static final int MAX_EXPRESSION_LENGTH = 80;

  private final CodeFile file;
  private final String code;
  private final UsageIndex index;
  private final LookupHints hints;
  private final Set<Integer> commentArgumentOffsets = new HashSet<>();

  private CodeScanner(CodeFile file, LookupHints hints, UsageIndex index) {
    this.hints = hints;
    this.file = file;
    this.code = file.codeOnly();
    this.index = index;
  }

  static void scan(CodeFile file, LookupHints hints, UsageIndex index) {
    CodeScanner scanner = new CodeScanner(file, hints, index);
    scanner.scanIdentifiers();
    scanner.scanLiterals();
  }

  private void scanIdentifiers() {
    int previousStart = 0;
    int previousEnd = 0;
    int offset = 0;
    while (offset < code.length()) {
      if (!isIdentifierPart(code.charAt(offset))) {
        offset++;
        continue;
      }
      int start = offset;
      offset = identifierEnd(start);
      boolean isMember = isMemberAccess(previousEnd, start);
      index.identifiers().add(code, start, offset, isMember);
      char next = offset < code.length() ? code.charAt(offset) : ' ';
      if (next == '('
          || next == ' '
          || (next == ':' && file.language() == CodeLanguage.OBJECTIVE_C)) {
        int openOffset = next == ' ' && code.startsWith("(", offset + 1) ? offset + 1 : offset;
        if (code.charAt(Math.min(openOffset, code.length() - 1)) != ' '
            && openOffset < code.length()
            && isLookup(start, offset, openOffset)) {
          addCall(
              isMember || next == ':' ? code.substring(previousStart, previousEnd) : "",
              start,
              offset,
              openOffset);
        }
      }
      previousStart = start;
      previousEnd = offset;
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

  /** Returns whether only a dot or {@code ::} separates two identifiers. */
  private boolean isMemberAccess(int from, int to) {
    int punctuationWeight = 0;
    for (int i = from; i < to; i++) {
      char c = code.charAt(i);
      if (c == '.' || c == ':') {
        punctuationWeight += c == '.' ? 2 : 1;
      } else if (c > ' ' && c != '`') {
        return false;
      }
    }
    return punctuationWeight == 2;
  }

  private boolean isLookup(int start, int end, int openOffset) {
    if (code.startsWith("func ", start - "func ".length())) {
      return false;
    }
    int labelStart = file.skipWhitespace(openOffset + 1);
    int labelEnd = identifierEnd(labelStart);
    String nameAndLabel = code.substring(start, code.startsWith(":", labelEnd) ? labelEnd : end);
    for (String word : hints.functionWords()) {
      // In a call such as Image.named("logo"), only the type shows that a resource is loaded.
      if (word.endsWith(".")
          ? code.startsWith(word, start - word.length())
          : nameAndLabel.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private void addCall(String receiver, int start, int end, int openOffset) {
    List<ResourceLookup.Argument> arguments = parseArguments(start, openOffset);
    if (!arguments.isEmpty() && !isMemberOfLiteral(start)) {
      index.addLookup(
          new ResourceLookup(
              ResourceLookup.Form.CALL, receiver, code.substring(start, end), arguments));
    }
  }

  private boolean isMemberOfLiteral(int nameStart) {
    return code.startsWith("\".", nameStart - 2);
  }

  private List<ResourceLookup.Argument> parseArguments(int start, int openOffset) {
    List<ResourceLookup.Argument> arguments = new ArrayList<>(2);
    for (CallExpression.Argument argument :
        CallExpression.parse(file, start, openOffset + 1)
            .map(CallExpression::arguments)
            .orElse(List.of())) {
      if (argument.label().equals("comment")) {
        commentArgumentOffsets.add(argument.start());
        continue;
      }
      // The literal can be wrapped, as in NSImage(named: NSImage.Name("logo")).
      boolean isWrapped =
          code.startsWith("Image.Name(", argument.start() + 2)
              || code.startsWith("Color.Name(", argument.start() + 2);
      StringLiteral literal =
          file.literals().get(argument.start() + (isWrapped ? "NSImage.Name(".length() : 0));
      List<String> parts =
          literal == null
              ? List.of()
              : literal.end() + (isWrapped ? 1 : 0) == argument.end()
                  ? literal.parts()
                  : withTrailingGap(literal.parts());
      String expression =
          literal == null
              ? code.substring(
                  argument.start(),
                  Math.min(argument.end(), argument.start() + MAX_EXPRESSION_LENGTH))
              : "";
      arguments.add(
          new ResourceLookup.Argument(
              argument.label(),
              new CodeLocation(file.source().path(), argument.start()),
              parts,
              expression));
    }
    return List.copyOf(arguments);
  }

  private static List<String> withTrailingGap(List<String> parts) {
    List<String> extended = new ArrayList<>(parts);
    extended.add("");
    return extended;
  }

  private void scanLiterals() {
    for (StringLiteral literal : file.literals().values()) {
      int start = literal.position().offset();
      if (commentArgumentOffsets.contains(start)) {
        continue;
      }
      List<String> concatenatedParts = file.partsWithConcatenation(literal);
      index.addLiteral(literal.parts(), concatenatedParts);
      int dot = file.skipWhitespace(literal.end());
      if (code.startsWith(".", dot)
          && hints.literalMembers().stream().anyMatch(it -> code.startsWith(it, dot + 1))) {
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
