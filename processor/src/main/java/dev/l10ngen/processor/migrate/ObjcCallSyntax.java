package dev.l10ngen.processor.migrate;

import dev.l10ngen.core.usage.code.CallExpression;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The Objective-C syntax of lookups, and of accessor calls such as {@code [Localizable
 * applesCountWithValue:5]}.
 */
final class ObjcCallSyntax implements CallSyntax {
  private static final Pattern LOOKUP =
      Pattern.compile(
          "(?<![\\w.])(?<!define )NSLocalizedString(?:FromTable(?:InBundle)?|WithDefaultValue)?\\s*\\(");
  private static final Pattern FORMAT_CALL =
      Pattern.compile("\\[\\s*NSString\\s+(?:localizedS|s)tringWithFormat\\s*:");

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
    return lookup.arguments().size() > 2
        ? Optional.of(lookup.arguments().get(1))
        : Optional.empty();
  }

  @Override
  public Optional<CallExpression.Argument> bundleArgument(CallExpression lookup) {
    return lookup.arguments().size() > 3
        ? Optional.of(lookup.arguments().get(2))
        : Optional.empty();
  }

  @Override
  public String callWithoutArguments(MigrationTargets.AccessorReference target) {
    return "[" + target.objcMessage().get() + "]";
  }

  @Override
  public String callPrefix(MigrationTargets.AccessorReference target) {
    return "[" + target.objcMessage().get() + ":";
  }

  @Override
  public String argumentSeparator() {
    return " :";
  }
}
