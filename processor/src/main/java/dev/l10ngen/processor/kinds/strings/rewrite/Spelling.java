package dev.l10ngen.processor.kinds.strings.rewrite;

import dev.l10ngen.processor.usage.CodeCall;
import java.util.Optional;
import java.util.regex.Pattern;

/** How one language writes Foundation's lookups, and the calls that replace them. */
sealed interface Spelling permits SwiftSpelling, ObjcSpelling {
  /** Ends where the arguments of a lookup start. */
  Pattern lookup();

  /** Ends where the arguments of a call that fills a format start. */
  Pattern wrapper();

  Optional<CodeCall.Argument> table(CodeCall lookup);

  Optional<CodeCall.Argument> bundle(CodeCall lookup);

  /** The whole call of an accessor that takes nothing. */
  String plain(Targets.Target target);

  /** What stands before the first argument. */
  String opening(Targets.Target target);

  /** What takes the place of the comma between two arguments. */
  String separator();
}
