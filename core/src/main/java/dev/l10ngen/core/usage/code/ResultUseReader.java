package dev.l10ngen.core.usage.code;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows the result of a call to the place where it is formatted or shown, within one method. */
record ResultUseReader(CodeFile file, CodeNavigator navigator, CallArgumentReader arguments) {
  private static final Set<String> FORMATTING_METHODS =
      Set.of("format", "formatted", "printf", "bind", "localizedStringWithFormat");
  private static final Set<String> SHOWN_PROPERTIES =
      Set.of("text", "title", "summary", "hint", "contentDescription", "error", "message");
  private static final Pattern SHOWING_METHOD =
      Pattern.compile("set(?:Text|Title|ToolTipText|Summary)|print(?:ln)?|Text");
  private static final Pattern NAMED_ARGUMENT = Pattern.compile("(\\w++)\\s*+=(?!=)");
  private static final Pattern MEMBER_CALL = Pattern.compile("\\s*+\\.\\s*+(\\w++)\\(");

  /** Matches the names of the methods and variables that may fill in the placeholders later. */
  private static final Pattern MAY_FORMAT =
      Pattern.compile("(?i)format|pattern|template|replace|compile|sprintf");

  private static final Pattern MAY_KEEP =
      Pattern.compile("put\\w*|add|of|if|while|switch|when|requireNonNull\\w*|orElse|equals|");

  private static final Pattern FIELD_MODIFIER =
      Pattern.compile("\\b(?:private|protected|public|internal|static|override)\\b");

  /** Matches what follows a variable that is assigned, or compared with null. */
  private static final Pattern NO_USE = Pattern.compile("\\s*+(?:\\+?=(?!=)|[!=]=\\s*+null)");

  private static final int MAX_BLOCK_LENGTH = 20_000;

  /** Returns the use of the expression between two offsets. */
  ResultUse read(int start, int end) {
    return read(start, end, true);
  }

  private ResultUse read(int start, int end, boolean followsVariable) {
    String code = file.codeOnly();
    Matcher member = MEMBER_CALL.matcher(code).region(end, code.length());
    if (member.lookingAt()) {
      return CallExpression.parse(file, member.start(1), member.end())
          .filter(it -> FORMATTING_METHODS.contains(member.group(1)))
          .<ResultUse>map(call -> new ResultUse.Formatted(arguments.read(call.arguments())))
          .orElse(ResultUse.UNKNOWN);
    }
    Optional<CodeNavigator.EnclosingCall> outer = navigator.findCallAround(start);
    if (outer.isPresent()) {
      return readArgument(outer.get(), start, end);
    }
    char before = navigator.charBefore(start);
    if (before == '+'
        || navigator.charAfter(end) == '+'
        || code.startsWith("+=", navigator.skipSpaceBefore(start) - 2)) {
      return new ResultUse.PassedTo("+", false);
    }
    boolean endsStatement =
        navigator.charAfter(end) == ';'
            || (file.language() != CodeLanguage.JAVA
                && code.startsWith("\n", end)
                && ".?+".indexOf(navigator.charAfter(end)) < 0);
    if (before == '=' && endsStatement && followsVariable) {
      return readAssignment(navigator.skipSpaceBefore(start) - 1, end);
    }
    return ";{}".indexOf(before) >= 0 && navigator.charAfter(end) == ';'
        ? ResultUse.DISCARDED
        : ResultUse.UNKNOWN;
  }

  private ResultUse readArgument(CodeNavigator.EnclosingCall outer, int start, int end) {
    CallExpression.Argument argument = outer.argument();
    if (file.codeOnly().substring(argument.start(), start).contains("->")) {
      return ResultUse.UNKNOWN;
    }
    if (outer.name().equals("MessageFormat")
        && outer.index() == 0
        && navigator.charAfter(outer.call().end()) == '.') {
      return read(outer.call().start(), outer.call().end(), false);
    }
    if (SHOWING_METHOD.matcher(outer.name()).matches() && outer.followingArguments().isEmpty()) {
      return ResultUse.SHOWN;
    }
    if (!FORMATTING_METHODS.contains(outer.name()) && !argument.label().equals("format")) {
      return readOtherMethod(outer);
    }
    // The pattern comes first, or after a locale.
    boolean isPattern =
        arguments.read(outer.call().arguments().subList(0, outer.index())).stream()
            .allMatch(it -> it == CallArgument.LOCALE);
    return isPattern && argument.start() == start && argument.end() == end
        ? new ResultUse.Formatted(arguments.read(outer.followingArguments()))
        : ResultUse.UNKNOWN;
  }

  private ResultUse readOtherMethod(CodeNavigator.EnclosingCall outer) {
    // A method such as escapeHtml may hand the pattern on to a formatter.
    if (navigator
        .findCallAround(outer.call().start())
        .filter(it -> FORMATTING_METHODS.contains(it.name()) && it.index() == 0)
        .isPresent()) {
      return ResultUse.UNKNOWN;
    }
    String callee =
        file.codeOnly()
            .substring(
                navigator.chainStart(outer.call().start()),
                outer.call().start() + outer.name().length());
    return MAY_KEEP.matcher(outer.name()).matches() || MAY_FORMAT.matcher(callee).find()
        ? ResultUse.UNKNOWN
        : new ResultUse.PassedTo(
            outer.name() + parameterNameOf(outer.argument()),
            !outer.followingArguments().isEmpty());
  }

  /** A method may format one of its named parameters, and show the others as they are. */
  private String parameterNameOf(CallExpression.Argument argument) {
    Matcher name = NAMED_ARGUMENT.matcher(file.codeOnly()).region(argument.start(), argument.end());
    return file.language() == CodeLanguage.KOTLIN && name.lookingAt() ? " " + name.group(1) : "";
  }

  private ResultUse readAssignment(int equalsSign, int end) {
    String name = navigator.identifierBefore(equalsSign);
    int nameStart = navigator.skipSpaceBefore(equalsSign) - name.length();
    if (navigator.dotBefore(nameStart) >= 0) {
      return file.language() == CodeLanguage.KOTLIN && SHOWN_PROPERTIES.contains(name)
          ? ResultUse.SHOWN
          : ResultUse.UNKNOWN;
    }
    int scopeEnd = findScopeEnd(name, nameStart);
    List<ResultUse> uses =
        navigator.findWord(name, end, scopeEnd).stream()
            .filter(
                it ->
                    navigator.dotBefore(it) < 0
                        && !NO_USE
                            .matcher(file.codeOnly())
                            .region(it + name.length(), scopeEnd)
                            .lookingAt())
            .map(it -> read(it, it + name.length(), false))
            .toList();
    if (uses.size() == 1 && uses.get(0) instanceof ResultUse.Formatted) {
      return uses.get(0);
    }
    return !uses.isEmpty()
            && uses.stream().allMatch(it -> it instanceof ResultUse.PassedTo)
            && !MAY_FORMAT.matcher(name).find()
        ? uses.get(0)
        : ResultUse.UNKNOWN;
  }

  /**
   * Returns the end of the block that declares a local variable, or 0 for a field or if that is not
   * clear.
   */
  private int findScopeEnd(String name, int nameStart) {
    int declaration =
        navigator.findWord(name, Math.max(0, nameStart - MAX_BLOCK_LENGTH), nameStart + 1).stream()
            .filter(
                it ->
                    List.of("String", "CharSequence", "var", "val")
                        .contains(navigator.identifierBefore(it)))
            .reduce(-1, Math::max);
    if (declaration < 0) {
      return 0;
    }
    int typeStart = navigator.identifierStart(navigator.skipSpaceBefore(declaration));
    String line =
        file.codeOnly().substring(file.codeOnly().lastIndexOf('\n', typeStart) + 1, typeStart);
    int end = file.scanArguments(declaration, declaration + MAX_BLOCK_LENGTH, i -> false);
    return FIELD_MODIFIER.matcher(line).find()
            || end < nameStart
            || end == declaration + MAX_BLOCK_LENGTH
        ? 0
        : end;
  }
}
