package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import dev.l10ngen.core.usage.code.CallArgument;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.core.usage.code.TextCall;
import dev.l10ngen.core.usage.code.TextCallIndex;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognizes the calls that are given the id of a string or a plural, such as {@code
 * getString(R.string.title, a)}. Compose Multiplatform has {@code Res.string.title}, and
 * moko-resources has {@code MR.strings.title}.
 */
enum AndroidCalls implements CallRecognizer {
  INSTANCE;

  private static final Pattern RESOURCE_CLASS =
      Pattern.compile("(?!android\\.)(?:[\\w.]+\\.)?\\w*(?:R|Res)\\.(strings?|plurals)");

  @Override
  public LookupHints hints() {
    return LookupHints.ofCalls(Set.of(CodeLanguage.JAVA, CodeLanguage.KOTLIN), Set.of());
  }

  @Override
  public List<String> keysOf(TextCall call, TextCallIndex index) {
    Matcher type = RESOURCE_CLASS.matcher(call.operand().qualifier());
    if (!type.matches()) {
      return List.of();
    }
    // Only a known call says which of its arguments is the count of a plural.
    boolean isPlural = type.group(1).equals("plurals");
    return isPlural && recognize(call).isEmpty() ? List.of() : List.of(call.operand().text());
  }

  @Override
  public Optional<KnownCall> recognize(TextCall call) {
    List<CallArgument> arguments = call.arguments();
    return switch (call.callee().position() == 0 ? call.callee().method() : "") {
      case "getString", "stringResource" -> KnownCall.with(arguments);
      case "getQuantityString", "getPluralString", "pluralStringResource" ->
          KnownCall.with(arguments.stream().skip(1).toList());
      case "setText", "setTitle", "setSummary", "setHint" ->
          KnownCall.with(List.of()).filter(it -> arguments.isEmpty());
      default -> Optional.empty();
    };
  }

  /** A string and a plural can have the same name. */
  @Override
  public boolean canGet(TextCall call, TableEntry entry) {
    return call.operand().qualifier().endsWith("plurals")
        == (AndroidTableReader.typeOf(entry) == AndroidResource.Type.PLURALS);
  }

  @Override
  public boolean needsPlatformFormatting(Finding finding) {
    return ComposeTextParser.isAboutFormatting(finding);
  }
}
