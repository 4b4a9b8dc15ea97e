package dev.l10ngen.core.usage.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds the calls of one source file that are given a string, a constant or a resource's id to a
 * {@link TextCallIndex}.
 */
final class TextCallScanner {

  private static final int MAX_KEY_LENGTH = 1_000;
  private static final int MAX_MODIFIERS_LENGTH = 60;
  private static final Pattern CONSTANT_NAME = Pattern.compile("[A-Z][A-Z0-9_]++");
  private static final Pattern CONSTANT_START =
      Pattern.compile(
          "(?:\\b(?:final\\s++(?:static\\s++)?String|const\\s++val)\\s++(\\w++)|\\bString\\s++([A-Z][A-Z0-9_]++))(?:\\s*+:\\s*+String)?\\s*+=\\s*+\\z");
  private static final Pattern DEFAULT_PARAMETER =
      Pattern.compile(
          "(?:String\\s++(?:def(?:ault|[A-Z]|\\b)|fallback)\\w*+|(?:default|fallback)\\w*+\\s*+:\\s*+String\\??)\\s*+[,)]");
  private static final Pattern ECLIPSE_CLASS =
      Pattern.compile("\\bextends\\s++(?:[\\w.]+\\.)?NLS\\b");
  private static final Pattern STATIC_FIELD =
      Pattern.compile("static\\s++String\\s++(\\w++)\\s*+;");
  private static final Pattern LABEL = Pattern.compile("(\\w++)\\s*+=(?!=)\\s*+");

  private final CodeFile file;
  private final String code;
  private final Set<String> keys;
  private final TextCallIndex index;
  private final CodeNavigator navigator;
  private final Map<String, String> constants = new HashMap<>();
  private final VariableDeclarations variables;
  private final CallArgumentReader arguments;

  TextCallScanner(CodeFile file, Set<String> keys, TextCallIndex index) {
    this.file = file;
    this.keys = keys;
    this.index = index;
    code = file.codeOnly();
    navigator = new CodeNavigator(file);
    variables = new VariableDeclarations(file, navigator, constants);
    arguments = new CallArgumentReader(file, variables);
  }

  void scan() {
    // Swift's own lookups are checked for undefined keys elsewhere, so only its defined keys matter
    // here.
    boolean isSwift = file.language() == CodeLanguage.SWIFT;
    List<StringLiteral> literals =
        file.literals().values().stream()
            .filter(
                it ->
                    it.isConstant()
                        && it.text().length() <= MAX_KEY_LENGTH
                        && (!isSwift || keys.contains(it.text())))
            .toList();
    if (!isSwift) {
      literals.forEach(this::scanConstant);
      scanDeclarations();
    }
    for (StringLiteral literal : literals) {
      scanOperand(literal.position().offset(), literal.end(), true, literal.text(), "");
    }
    for (int offset = 0; !isSwift && offset < code.length(); offset++) {
      if (code.charAt(offset) == ',' || code.charAt(offset) == ')') {
        scanNameBefore(offset);
      }
    }
  }

  private void scanConstant(StringLiteral literal) {
    int start = literal.position().offset();
    if (navigator.charBefore(start) == '='
        && "+.".indexOf(navigator.charAfter(literal.end())) < 0) {
      int from =
          Math.max(
              0,
              navigator.identifierStart(
                      navigator.skipSpaceBefore(navigator.skipSpaceBefore(start) - 1))
                  - MAX_MODIFIERS_LENGTH);
      Matcher declaration = CONSTANT_START.matcher(code).region(from, start);
      if (declaration.find()) {
        String name = Objects.requireNonNullElse(declaration.group(1), declaration.group(2));
        constants.put(name, literal.text());
        index.addConstant(file.source().path(), name, literal.text());
      }
    }
  }

  private void scanDeclarations() {
    if (code.contains(" def") || code.contains("(def") || code.contains("fallback")) {
      DEFAULT_PARAMETER
          .matcher(code)
          .results()
          .flatMap(it -> navigator.findCallAround(it.start()).stream())
          .filter(it -> it.index() > 0)
          .forEach(it -> index.addMethodWithDefault(it.name(), it.call().arguments().size()));
    }
    if (code.contains("NLS") && ECLIPSE_CLASS.matcher(code).find()) {
      STATIC_FIELD.matcher(code).results().forEach(it -> index.addEclipseField(it.group(1)));
    }
  }

  private void scanNameBefore(int offset) {
    int end = navigator.skipSpaceBefore(offset);
    int nameStart = navigator.identifierStart(end);
    String name = code.substring(nameStart, end);
    boolean isMember = code.startsWith(".", nameStart - 1);
    if (CONSTANT_NAME.matcher(name).matches()
        || constants.containsKey(name)
        || (!name.isEmpty() && isKey(name, isMember))) {
      int start = navigator.chainStart(nameStart);
      scanOperand(start, end, false, name, code.substring(start, Math.max(start, nameStart - 1)));
    }
  }

  private boolean isKey(String name, boolean isMember) {
    return (isMember || name.indexOf('_') > 0)
        && (keys.contains(name) || keys.contains(name.replace('_', '.')));
  }

  private void scanOperand(int start, int end, boolean isLiteral, String text, String qualifier) {
    // The operand is a whole argument, or one of the two values of a conditional.
    if ("(,?:=".indexOf(navigator.charBefore(start)) < 0
        || ",):".indexOf(navigator.charAfter(end)) < 0) {
      return;
    }
    Optional<CodeNavigator.EnclosingCall> enclosing =
        navigator.findCallAround(start).filter(it -> !it.name().isEmpty());
    if (enclosing.isEmpty()) {
      return;
    }
    CodeNavigator.EnclosingCall call = enclosing.get();
    Matcher label = LABEL.matcher(code).region(call.argument().start(), start);
    boolean hasLabel = label.matches();
    if (navigator.charBefore(start) == '=' && !hasLabel) {
      return;
    }
    int chainStart = navigator.chainStart(call.call().start());
    // Nothing more is needed about the many calls with a string that is no key, except whether they
    // have a default.
    boolean mayBeKey = !isLiteral || keys.contains(text);
    index.add(
        new TextCall(
            new CodeLocation(file.source().path(), start),
            new TextCall.Operand(
                isLiteral, text, qualifier, hasLabel ? label.group(1) : call.argument().label()),
            calleeOf(call, chainStart),
            arguments.read(call.followingArguments()),
            mayBeKey
                ? new ResultUseReader(file, navigator, arguments)
                    .read(chainStart, call.call().end())
                : ResultUse.UNKNOWN));
  }

  private TextCall.Callee calleeOf(CodeNavigator.EnclosingCall call, int chainStart) {
    if (code.startsWith("@", chainStart - 1)) {
      return new TextCall.Callee("", "@" + call.name());
    }
    boolean followsKey =
        call.call().arguments().subList(0, call.index()).stream()
            .anyMatch(
                it ->
                    file.literalAt(it.start())
                        .filter(
                            literal ->
                                keys.contains(literal.text()) && literal.text().contains("."))
                        .isPresent());
    VariableDeclarations.Variable receiver = receiverOf(call);
    return new TextCall.Callee(
        receiver.type(), call.name(), call.index(), followsKey, receiver.bundle());
  }

  private VariableDeclarations.Variable receiverOf(CodeNavigator.EnclosingCall call) {
    int dot = navigator.dotBefore(call.call().start());
    int end = dot < 0 ? 0 : navigator.skipSpaceBefore(dot);
    if (code.startsWith(")", end - 1)) {
      int open = Math.max(0, navigator.findOpeningBracket(end - 1));
      String method = navigator.identifierBefore(open);
      int ownerEnd = navigator.dotBefore(open - method.length());
      if (method.equals("getBundle")
          && ownerEnd >= 0
          && navigator.identifierBefore(ownerEnd).equals("ResourceBundle")) {
        return new VariableDeclarations.Variable(
            "ResourceBundle", variables.literalArgumentAt(open + 1));
      }
      // In a builder's chain, the previous call says nothing about the receiver.

      return new VariableDeclarations.Variable(
          open == end - 2 || method.equals("table") ? method + "()" : "", "");
    }
    String name = navigator.identifierBefore(end);
    VariableDeclarations.Variable variable = variables.find(name.equals("this") ? "" : name);
    boolean hasType =
        !variable.type().isEmpty() && !variable.type().equals(VariableDeclarations.ARRAY);
    return hasType || name.equals("this") ? variable : new VariableDeclarations.Variable(name, "");
  }
}
