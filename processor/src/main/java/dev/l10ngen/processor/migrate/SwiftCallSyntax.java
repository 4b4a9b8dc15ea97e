package dev.l10ngen.processor.migrate;

import dev.l10ngen.core.usage.code.CallExpression;
import java.util.Optional;
import java.util.regex.Pattern;

/** The Swift syntax of lookups, and of accessor calls such as {@code L10n.Apples.count(5)}. */
final class SwiftCallSyntax implements CallSyntax {
  private static final String NOT_A_MEMBER = "(?<![\\w.])(?<!func )";
  private static final Pattern LOOKUP =
      Pattern.compile(NOT_A_MEMBER + "(?:Foundation\\.)?NSLocalizedString\\s*\\(");
  private static final Pattern FORMAT_CALL =
      Pattern.compile(
          NOT_A_MEMBER
              + "String(?:(?:\\.init)?\\s*\\((?=\\s*format\\s*:)|\\.localizedStringWithFormat\\s*\\()");

  @Override
  public Pattern lookupPattern() {
    return LOOKUP;
  }

  @Override
  public Pattern formatCallPattern() {
    return FORMAT_CALL;
  }

  @Override
  public Optional<CallExpression.Argument> tableArgument(CallExpression lookup) {
    return lookup.findArgument("tableName");
  }

  @Override
  public Optional<CallExpression.Argument> bundleArgument(CallExpression lookup) {
    return lookup.findArgument("bundle");
  }

  @Override
  public String callWithoutArguments(MigrationTargets.AccessorReference target) {
    return target.swiftPath();
  }

  @Override
  public String callPrefix(MigrationTargets.AccessorReference target) {
    return target.swiftPath() + "(";
  }

  @Override
  public String argumentSeparator() {
    return ",";
  }
}
