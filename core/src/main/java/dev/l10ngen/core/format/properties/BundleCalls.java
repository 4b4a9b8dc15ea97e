package dev.l10ngen.core.format.properties;

import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.syntax.messageformat.ForeignVariables;
import dev.l10ngen.core.usage.calls.CallRecognizer;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CallArgument;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.core.usage.code.LookupHints;
import dev.l10ngen.core.usage.code.TextCall;
import dev.l10ngen.core.usage.code.TextCallIndex;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognizes the lookups of the JDK, Spring, Bean Validation and L10nGen's own {@code Table}, in
 * Java and Kotlin.
 */
enum BundleCalls implements CallRecognizer {
  INSTANCE;

  private static final Pattern CONSTRAINT_KEY =
      Pattern.compile(
          "(?<![$#\\\\])\\{([\\w-]++\\.[\\w.-]++)}|^\\{(?!(?:"
              + ForeignVariables.VALIDATOR_ATTRIBUTES
              + ")})([\\w-]++)}$");
  private static final Pattern MESSAGE_SOURCE =
      Pattern.compile("(?i)\\w*(?:MessageSource|ApplicationContext)(?:Service)?(?:\\(\\))?");
  private static final Pattern BUNDLE = Pattern.compile("(?i)\\w*ResourceBundle(?:\\(\\))?");

  @Override
  public LookupHints hints() {
    return LookupHints.ofCalls(
        Set.of(CodeLanguage.JAVA, CodeLanguage.KOTLIN), Set.of(BundleTemplateScanner.INSTANCE));
  }

  @Override
  public boolean checksKeys() {
    return true;
  }

  @Override
  public List<String> keysOf(TextCall call, TextCallIndex index) {
    if (CodeLanguage.of(call.location().file()).equals(Optional.of(CodeLanguage.SWIFT))) {
      return List.of();
    }
    if (!call.operand().isLiteral() && index.isEclipseField(call.operand().text())) {
      // Such a field holds the text, so only a call that formats it is a lookup.
      return isFormatting(call.callee()) ? List.of(call.operand().text()) : List.of();
    }
    Optional<String> string = index.stringOf(call);
    if (isConstraintMessage(call) && string.isPresent()) {
      return CONSTRAINT_KEY
          .matcher(string.get())
          .results()
          .map(it -> Objects.requireNonNullElse(it.group(1), it.group(2)))
          .toList();
    }
    return string.stream().toList();
  }

  private static boolean isFormatting(TextCall.Callee callee) {
    return callee.position() == 0
        && callee.toString().matches("(?:NLS\\.)?bind|MessageFormat\\.format");
  }

  private static boolean isConstraintMessage(TextCall call) {
    return (call.callee().method().startsWith("@") && call.operand().label().equals("message"))
        || call.callee().method().equals("buildConstraintViolationWithTemplate");
  }

  @Override
  public Optional<KnownCall> recognize(TextCall call) {
    TextCall.Callee callee = call.callee();
    if (isConstraintMessage(call)) {
      return KnownCall.with(List.of(CallArgument.MANY));
    }
    if (callee.isTemplate()) {
      return BundleTemplateScanner.recognize(call);
    }
    if (callee.receiver().matches("Errors|\\w*BindingResult|BindException")
        && callee.method().equals(callee.position() == 0 ? "reject" : "rejectValue")
        && callee.position() < 2) {
      return recognizeReject(call.arguments());
    }
    if (callee.position() == 1) {
      return KnownCall.with(call.arguments())
          .filter(
              it ->
                  callee.receiver().matches("Table|table\\(\\)")
                      && callee.method().matches("format|formatHtml|resolve"));
    }
    return callee.position() == 0 ? recognizeWithKeyFirst(call) : Optional.empty();
  }

  private static Optional<KnownCall> recognizeWithKeyFirst(TextCall call) {
    TextCall.Callee callee = call.callee();
    if (callee.method().equals("getMessage")
        && MESSAGE_SOURCE.matcher(callee.receiver()).matches()) {
      return recognizeGetMessage(call.arguments());
    }
    boolean isLookup =
        (callee.method().equals("getString")
                && BUNDLE.matcher(callee.receiver()).matches()
                && call.arguments().isEmpty())
            || (isFormatting(callee)
                && !call.operand().isLiteral()
                && call.operand().qualifier().endsWith("Messages"));
    return KnownCall.with(call.arguments()).filter(it -> isLookup);
  }

  /** Reads the rest of {@code getMessage(code, arguments, [default,] locale)}. */
  private static Optional<KnownCall> recognizeGetMessage(List<CallArgument> rest) {
    if (rest.isEmpty()) {
      return KnownCall.with(rest);
    }
    int end =
        rest.get(0) == CallArgument.ARRAY_START ? rest.indexOf(CallArgument.ARRAY_END) + 1 : 1;
    List<CallArgument> arguments =
        switch (rest.get(0)) {
          case ARRAY_START -> CallArgument.flatten(rest.subList(0, end));
          case NULL -> List.of();
          default -> List.of(CallArgument.MANY);
        };
    return Optional.of(new KnownCall(arguments, rest.size() - end > 1 || rest.get(0).isString()));
  }

  /** Reads the rest of {@code reject(code, [arguments,] [default])}. */
  private static Optional<KnownCall> recognizeReject(List<CallArgument> rest) {
    if (rest.size() < 2) {
      return Optional.of(new KnownCall(List.of(), !rest.isEmpty()));
    }
    return recognizeGetMessage(rest)
        .map(it -> new KnownCall(it.arguments(), rest.get(rest.size() - 1) != CallArgument.NULL));
  }

  /**
   * Frameworks such as Wicket and Thymeleaf also read a file that lies beside a class or a page.
   */
  @Override
  public Set<String> findOtherKeys(AppCode code, Set<Path> tableFiles) {
    Set<String> keys = new HashSet<>();
    for (Path file :
        code.files(
            it ->
                Folders.extensionOf(it).equals(PropertiesBundleIndex.EXTENSION)
                    && !tableFiles.contains(it))) {
      AppCode.readText(file)
          .ifPresent(
              source ->
                  Outcome.attempt(
                          () -> Outcome.of(PropertiesParser.parse(source)),
                          List.<ParsedProperty>of())
                      .value()
                      .forEach(it -> keys.add(it.key().text())));
    }
    return keys;
  }
}
