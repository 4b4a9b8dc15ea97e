package dev.l10ngen.core.usage.code;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads what the calls around a key do with its text, as in {@code format(bundle.getString("key"),
 * id)}.
 */
record LookupCallReader(CodeFile file) {
  private static final int MAX_DISTANCE = 2_000;
  private static final LookupSite UNKNOWN = new LookupSite(LookupSite.Kind.UNKNOWN, 0);
  private static final Pattern FORMATTING_METHOD = Pattern.compile("(?i).*format.*");
  private static final Pattern FILLS_IN =
      Pattern.compile("\\s*+\\.\\s*+(?:format|formatted|replace\\w*+)\\(");
  private static final Pattern ARRAY =
      Pattern.compile(
          "(?s)new\\s++\\w++\\s*+\\[\\s*+].*|(?:arrayOf|listOf|List\\.of|Arrays\\.asList)\\b.*|.*\\.toArray\\(.*|\\w*(?:[aA]rg(?:ument)?s|[pP]aram(?:eter)?s|[vV]alues)");
  private static final Pattern NOT_AN_ARGUMENT = Pattern.compile("(?s)null|.*[lL]ocale.*");

  /** A call, and the arguments that follow the one in question. */
  private record EnclosingCall(
      String name, CallExpression call, List<CallExpression.Argument> followingArguments) {}

  /** Returns what happens to the key that is written between two offsets. */
  LookupSite readAt(int start, int end) {
    Optional<EnclosingCall> lookup = findCallAround(start, end);
    if (lookup.isEmpty()) {
      return UNKNOWN;
    }
    CallExpression call = lookup.get().call();
    if (count(lookup.get()) > 0) {
      return siteOf(lookup.get());
    }
    if (FILLS_IN
        .matcher(file.codeOnly())
        .region(call.end(), file.codeOnly().length())
        .lookingAt()) {
      return new LookupSite(LookupSite.Kind.WRAPPED, LookupSite.MANY);
    }
    Optional<EnclosingCall> outer = findCallAround(call.start(), call.end());
    if (outer.isPresent() && (isFormatting(outer.get()) || outer.get().name().equals("bind"))) {
      return siteOf(outer.get());
    }
    // A result that is stored or returned may be formatted later.
    return outer.isPresent() && lookup.get().name().equals("getString")
        ? new LookupSite(LookupSite.Kind.UNFORMATTED, 0)
        : UNKNOWN;
  }

  private LookupSite siteOf(EnclosingCall call) {
    boolean isStored = call.name().equals("MessageFormat");
    return new LookupSite(
        isFormatting(call) ? LookupSite.Kind.FORMATTED : LookupSite.Kind.WRAPPED,
        isStored ? LookupSite.MANY : count(call));
  }

  private static boolean isFormatting(EnclosingCall call) {
    return FORMATTING_METHOD.matcher(call.name()).matches();
  }

  private int count(EnclosingCall call) {
    int count = 0;
    for (CallExpression.Argument argument : call.followingArguments()) {
      String code = file.codeOnly().substring(argument.start(), argument.end());
      if (ARRAY.matcher(code).matches()) {
        return countElements(argument, code);
      }
      count += NOT_AN_ARGUMENT.matcher(code).matches() ? 0 : 1;
    }
    return count;
  }

  private int countElements(CallExpression.Argument array, String code) {
    int count = 0;
    if (!code.startsWith("new") || !code.endsWith("}")) {
      return LookupSite.MANY;
    }
    for (int offset = array.start() + code.indexOf('{') + 1;
        file.skipWhitespace(offset) < array.end() - 1;
        count++) {
      offset = file.scanArguments(offset, array.end(), i -> file.codeOnly().charAt(i) == ',') + 1;
    }
    return count;
  }

  private Optional<EnclosingCall> findCallAround(int start, int end) {
    String code = file.codeOnly();
    int open = start - 1;
    for (int depth = 0;
        open >= Math.max(0, start - MAX_DISTANCE)
            && (depth > 0 || "({;".indexOf(code.charAt(open)) < 0);
        open--) {
      depth +=
          ")}".indexOf(code.charAt(open)) >= 0 ? 1 : "({".indexOf(code.charAt(open)) >= 0 ? -1 : 0;
    }
    if (!code.startsWith("(", open)) {
      return Optional.empty();
    }
    int nameStart = open;
    while (nameStart > 0 && Character.isJavaIdentifierPart(code.charAt(nameStart - 1))) {
      nameStart--;
    }
    String name = code.substring(nameStart, open);
    return CallExpression.parse(file, nameStart, open + 1)
        .map(
            call ->
                new EnclosingCall(
                    name,
                    call,
                    call.arguments().stream().filter(it -> it.start() >= end).toList()));
  }
}
