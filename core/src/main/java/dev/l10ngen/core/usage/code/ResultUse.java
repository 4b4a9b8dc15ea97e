package dev.l10ngen.core.usage.code;

import java.util.List;

/** What the code does with the result of a {@link TextCall}. */
public sealed interface ResultUse {
  ResultUse UNKNOWN = new Unknown();
  ResultUse DISCARDED = new Discarded();

  /** A page or a view shows the result as it is. */
  ResultUse SHOWN = new PassedTo("", false);

  /** The result is the pattern of a call such as {@code MessageFormat.format}. */
  record Formatted(List<CallArgument> arguments) implements ResultUse {}

  /** The result is an argument of a method whose name does not say that it formats. */
  record PassedTo(String method, boolean hasFurtherArguments) implements ResultUse {}

  /** The call is a statement of its own, so it shows or stores the text itself. */
  record Discarded() implements ResultUse {}

  /** The result goes somewhere that cannot be followed. */
  record Unknown() implements ResultUse {}
}
