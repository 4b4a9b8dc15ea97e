package dev.l10ngen.processor.kinds.strings.rewrite;

import dev.l10ngen.processor.usage.CodeCall;
import java.util.Optional;
import java.util.regex.Pattern;

/** {@code L10n.Apples.count(5)}. */
final class SwiftSpelling implements Spelling {
  private static final String NOT_A_MEMBER = "(?<![\\w.])(?<!func )";
  private static final Pattern LOOKUP =
      Pattern.compile(NOT_A_MEMBER + "(?:Foundation\\.)?NSLocalizedString\\s*\\(");
  private static final Pattern WRAPPER =
      Pattern.compile(
          NOT_A_MEMBER
              + "String(?:(?:\\.init)?\\s*\\((?=\\s*format\\s*:)|\\.localizedStringWithFormat\\s*\\()");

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
    return lookup.labelled("tableName");
  }

  @Override
  public Optional<CodeCall.Argument> bundle(CodeCall lookup) {
    return lookup.labelled("bundle");
  }

  @Override
  public String plain(Targets.Target target) {
    return target.swift();
  }

  @Override
  public String opening(Targets.Target target) {
    return target.swift() + "(";
  }

  @Override
  public String separator() {
    return ",";
  }
}
