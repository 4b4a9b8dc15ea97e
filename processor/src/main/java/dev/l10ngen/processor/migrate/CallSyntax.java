package dev.l10ngen.processor.migrate;

import dev.l10ngen.core.usage.code.CallExpression;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The syntax that Swift or Objective-C uses for Foundation's string lookups, and for the accessor
 * calls that replace them.
 */
sealed interface CallSyntax permits SwiftCallSyntax, ObjcCallSyntax {
  /**
   * Returns a pattern that matches a lookup up to its arguments, such as {@code
   * NSLocalizedString(}.
   */
  Pattern lookupPattern();

  /**
   * Returns a pattern that matches a formatting call, such as {@code String(format:)}, up to its
   * arguments.
   */
  Pattern formatCallPattern();

  Optional<CallExpression.Argument> tableArgument(CallExpression lookup);

  Optional<CallExpression.Argument> bundleArgument(CallExpression lookup);

  /** Returns the complete call of an accessor without parameters. */
  String callWithoutArguments(MigrationTargets.AccessorReference target);

  /** Returns the part of an accessor call that precedes the first argument. */
  String callPrefix(MigrationTargets.AccessorReference target);

  /** Returns the text that replaces the comma between two arguments. */
  String argumentSeparator();
}
