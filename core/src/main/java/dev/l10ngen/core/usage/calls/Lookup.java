package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.usage.code.CallArgument;
import dev.l10ngen.core.usage.code.ResultUse;
import dev.l10ngen.core.usage.code.TextCall;
import java.util.List;

/**
 * A call that looks up a key.
 *
 * @param arguments the arguments that the call itself passes for the text
 * @param isWrapper whether the callee is the app's own, so that its meaning is inferred from how it
 *     is used
 */
record Lookup(
    TextCall call,
    String key,
    List<CallArgument> arguments,
    boolean hasDefault,
    boolean isWrapper) {
  /** Returns the arguments that the text gets, from the call or from a formatter around it. */
  List<CallArgument> passedArguments() {
    return arguments.isEmpty() && call.result() instanceof ResultUse.Formatted formatted
        ? CallArgument.flatten(formatted.arguments())
        : arguments;
  }

  boolean passes(int count) {
    return passedArguments().size() >= count || passedArguments().contains(CallArgument.MANY);
  }

  /**
   * Returns whether only the callee can format the text, because it is given arguments or an empty
   * array, or returns nothing.
   */
  boolean isFormattedByCallee() {
    return !arguments.isEmpty()
        || call.arguments().contains(CallArgument.ARRAY_START)
        || call.result() instanceof ResultUse.Discarded;
  }

  boolean isFormattedAround() {
    return arguments.isEmpty() && call.result() instanceof ResultUse.Formatted;
  }

  /**
   * Returns whether the text gets no arguments here, and it is unknown whether it gets some later.
   */
  boolean mayBeFormattedLater() {
    return arguments.isEmpty() && call.result() instanceof ResultUse.Unknown;
  }

  /**
   * Returns this lookup without the arguments that choose the locale, and without a null that
   * stands for no arguments.
   */
  Lookup withoutLocale() {
    List<CallArgument> others = arguments.stream().filter(it -> it != CallArgument.LOCALE).toList();
    return isWrapper && others.size() < arguments.size()
        ? new Lookup(
            call,
            key,
            others.equals(List.of(CallArgument.NULL)) ? List.of() : others,
            hasDefault,
            true)
        : this;
  }

  /** Returns the callee without the bundle that its receiver happens to be. */
  TextCall.Callee method() {
    TextCall.Callee callee = call.callee();
    return new TextCall.Callee(
        callee.receiver(), callee.method(), callee.position(), callee.followsKey(), "");
  }
}
