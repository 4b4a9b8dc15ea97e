package dev.l10ngen.core.usage.code;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the {@link CallArgument}s of a call from its code. */
record CallArgumentReader(CodeFile file, VariableDeclarations variables) {
  private static final Pattern WRITTEN_ARRAY =
      Pattern.compile(
          "new\\s++[\\w.]++\\s*+\\[(?:0|\\s*+]\\s*+\\{)|(?:arrayOf|listOf|List\\.of|Arrays\\.asList)(?:<[\\w?]*+>)?\\(");
  private static final Pattern UNKNOWN_ARRAY =
      Pattern.compile(
          "(?s)\\*.*|[^(]*(?:new\\s++\\w++\\s*+\\[|arrayOf\\().*|\\([\\w.]++\\[].*|.*\\.to(?:Typed)?Array\\(.*|[\\w.()]*(?:[aA]rg(?:ument)?s|[pP]aram(?:eter)?s|[vV]alues)(?:\\(\\))?");
  private static final Pattern LOCALE =
      Pattern.compile(
          "(?:[\\w.()]*\\.)?(?:\\w*[lL]ocale(?:\\(\\w*+\\))?|Locale\\.\\w++(?:\\(\\))?)");
  private static final Pattern NUMBER =
      Pattern.compile("-?[0-9][0-9_]*+(?:[lL]?|(\\.[0-9]++[fFdD]?))");
  private static final Pattern NAME = Pattern.compile("\\w++");

  List<CallArgument> read(List<CallExpression.Argument> arguments) {
    List<CallArgument> read = new ArrayList<>(arguments.size());
    for (CallExpression.Argument argument : arguments) {
      Matcher array =
          WRITTEN_ARRAY.matcher(file.codeOnly()).region(argument.start(), argument.end());
      if (argument.label().equals("arguments")) {
        read.add(CallArgument.MANY);
      } else if (array.lookingAt()) {
        readElements(array.end(), argument.end() - 1, read);
      } else if (!argument.label().equals("locale")) {
        // Swift's String(format:locale:) has the locale before the text's arguments.
        read.add(classify(argument.start(), argument.end()));
      }
    }
    return List.copyOf(read);
  }

  private void readElements(int from, int to, List<CallArgument> read) {
    read.add(CallArgument.ARRAY_START);
    for (int start = file.skipWhitespace(from); start < to; ) {
      int end = file.scanArguments(start, to, i -> file.codeOnly().charAt(i) == ',');
      CallArgument element = classify(start, end);
      read.add(
          element == CallArgument.MANY || element == CallArgument.LOCALE
              ? CallArgument.OTHER
              : element);
      start = file.skipWhitespace(end + 1);
    }
    read.add(CallArgument.ARRAY_END);
  }

  private CallArgument classify(int start, int end) {
    StringLiteral literal = file.literals().get(start);
    if (literal != null && file.skipWhitespace(literal.end()) >= end) {
      return literal.text().contains(" ") ? CallArgument.SENTENCE : CallArgument.WORD;
    }
    if (literal != null) {
      return literal.text().contains(" ")
              && file.codeOnly().startsWith("+", file.skipWhitespace(literal.end()))
          ? CallArgument.SENTENCE
          : CallArgument.OTHER;
    }
    String code = file.codeOnly().substring(start, end).strip();
    Matcher number = NUMBER.matcher(code);
    if (number.matches()) {
      return number.group(1) == null ? CallArgument.WHOLE_NUMBER : CallArgument.DECIMAL_NUMBER;
    }
    if (code.equals("null")) {
      return CallArgument.NULL;
    }
    String type = NAME.matcher(code).matches() ? variables.find(code).type() : "";
    if (type.equals("Locale") || LOCALE.matcher(code).matches()) {
      return CallArgument.LOCALE;
    }
    return type.equals(VariableDeclarations.ARRAY) || UNKNOWN_ARRAY.matcher(code).matches()
        ? CallArgument.MANY
        : CallArgument.OTHER;
  }
}
