package dev.l10ngen.core.format.apple;

import dev.l10ngen.core.usage.calls.CallRecognizer;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.core.usage.code.ResultUse;
import dev.l10ngen.core.usage.code.TextCall;
import dev.l10ngen.core.usage.code.TextCallIndex;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Recognizes {@code String(format: NSLocalizedString("key", comment: ""), a)}, whose arguments the
 * Swift compiler does not check.
 */
enum SwiftFormatCalls implements CallRecognizer {
  INSTANCE;

  @Override
  public LookupHints hints() {
    return LookupHints.ofCalls(Set.of(CodeLanguage.SWIFT), Set.of());
  }

  @Override
  public List<String> keysOf(TextCall call, TextCallIndex index) {
    boolean isLookup =
        call.callee().method().equals("NSLocalizedString")
            || call.operand().label().equals("localized");
    return isLookup
            && call.callee().position() == 0
            && call.operand().isLiteral()
            && call.result() instanceof ResultUse.Formatted
        ? List.of(call.operand().text())
        : List.of();
  }

  @Override
  public Optional<KnownCall> recognize(TextCall call) {
    return KnownCall.with(List.of());
  }
}
