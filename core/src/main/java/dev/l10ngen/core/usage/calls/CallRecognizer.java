package dev.l10ngen.core.usage.calls;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CallArgument;
import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.core.usage.code.TextCall;
import dev.l10ngen.core.usage.code.TextCallIndex;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Knows the calls and templates with which one format's texts are looked up. */
public interface CallRecognizer {
  /** Returns which calls and templates the shared scanner must collect. */
  LookupHints hints();

  /**
   * Returns the keys that a call names if it is a lookup at all, or none if it cannot be one of
   * this format.
   */
  List<String> keysOf(TextCall call, TextCallIndex index);

  /** Returns what a call passes for its text, if the call is one of the platform's own lookups. */
  Optional<KnownCall> recognize(TextCall call);

  /** Returns whether a call can get this entry, which has the key that the call names. */
  default boolean canGet(TextCall call, TableEntry entry) {
    return true;
  }

  /**
   * Returns whether a lookup with an undefined key gets past the compiler and the format's other
   * checks.
   */
  default boolean checksKeys() {
    return false;
  }

  /**
   * Returns the keys of the files that a lookup can read, but that are not among the project's
   * tables.
   */
  default Set<String> findOtherKeys(AppCode code, Set<Path> tableFiles) {
    return Set.of();
  }

  /**
   * A lookup whose meaning is known.
   *
   * @param arguments the arguments for the text
   * @param hasDefault whether the call says what to show if the key is not defined
   */
  record KnownCall(List<CallArgument> arguments, boolean hasDefault) {
    public static Optional<KnownCall> with(List<CallArgument> arguments) {
      return Optional.of(new KnownCall(CallArgument.flatten(arguments), false));
    }
  }

  /** Returns whether a finding holds only if the platform's own lookup fills in the text. */
  default boolean needsPlatformFormatting(Finding finding) {
    return false;
  }
}
