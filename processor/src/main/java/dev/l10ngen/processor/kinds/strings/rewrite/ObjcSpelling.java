package dev.l10ngen.processor.kinds.strings.rewrite;

import dev.l10ngen.processor.usage.CodeCall;
import java.util.Optional;
import java.util.regex.Pattern;

/** {@code [Localizable applesCountWithValue:5]}. */
final class ObjcSpelling implements Spelling {
  private static final Pattern LOOKUP =
      Pattern.compile(
          "(?<![\\w.])(?<!define )NSLocalizedString(?:FromTable(?:InBundle)?|WithDefaultValue)?\\s*\\(");
  private static final Pattern WRAPPER =
      Pattern.compile("\\[\\s*NSString\\s+(?:localizedS|s)tringWithFormat\\s*:");

  @Override
  public Pattern lookup() {
    return LOOKUP;
  }

  @Override
  public Pattern wrapper() {
    return WRAPPER;
  }

  @Override
  public Optional<CodeCall.Argument> table(CodeCall lookup) {
    return lookup.arguments().size() > 2
        ? Optional.of(lookup.arguments().get(1))
        : Optional.empty();
  }

  @Override
  public Optional<CodeCall.Argument> bundle(CodeCall lookup) {
    return lookup.arguments().size() > 3
        ? Optional.of(lookup.arguments().get(2))
        : Optional.empty();
  }

  @Override
  public String plain(Targets.Target target) {
    return "[" + target.objc().get() + "]";
  }

  @Override
  public String opening(Targets.Target target) {
    return "[" + target.objc().get() + ":";
  }

  @Override
  public String separator() {
    return " :";
  }
}
