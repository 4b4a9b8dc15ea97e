package dev.l10ngen.processor.migrate;

import dev.l10ngen.core.usage.code.CallExpression;
import java.util.Optional;
import java.util.regex.Pattern;

/** How one language writes Foundation's lookups, and the calls that replace them. */
sealed interface CallSyntax permits SwiftCallSyntax, ObjcCallSyntax {
  /** Ends where the arguments of a lookup start. */
  Pattern lookupPattern();

  /** Ends where the arguments of a call that fills a format start. */
  Pattern formatCallPattern();

  Optional<CallExpression.Argument> tableArgument(CallExpression lookup);

  Optional<CallExpression.Argument> bundleArgument(CallExpression lookup);

  /** The whole call of an accessor that takes nothing. */
  String callWithoutArguments(MigrationTargets.AccessorReference target);

  /** What stands before the first argument. */
  String callPrefix(MigrationTargets.AccessorReference target);

  /** What takes the place of the comma between two arguments. */
  String argumentSeparator();
}
