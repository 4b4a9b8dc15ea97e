package dev.l10ngen.processor.migrate;

import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.printf.PrintfConversion;
import dev.l10ngen.core.syntax.printf.PrintfSpecifier;
import dev.l10ngen.core.usage.code.CallExpression;
import dev.l10ngen.core.usage.code.CallExpression.Argument;
import dev.l10ngen.core.usage.code.CodeFile;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.core.usage.code.StringLiteral;
import dev.l10ngen.processor.migrate.MigrationTargets.AccessorReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Rewrites the {@code NSLocalizedString} calls in one Swift or Objective-C file as calls to the
 * generated accessors.
 */
public final class CallMigrator {

  /** A call that was left unchanged, and the reason. */
  public record SkippedCall(Position position, String reason) {}

  /** The file's new code, the number of calls that were rewritten, and the calls that were not. */
  public record Result(String code, int migratedCount, List<SkippedCall> skippedCalls) {}

  private record Edit(int start, int end, String text) {}

  private final CodeFile file;
  private final CallSyntax syntax;
  private final MigrationTargets targets;
  private final List<Edit> edits = new ArrayList<>();
  private final List<SkippedCall> skippedCalls = new ArrayList<>();

  private CallMigrator(CodeFile file, MigrationTargets targets) {
    this.file = file;
    this.syntax =
        file.language() == CodeLanguage.SWIFT ? new SwiftCallSyntax() : new ObjcCallSyntax();
    this.targets = targets;
  }

  public static Result migrateFile(CodeFile file, MigrationTargets targets) {
    return new CallMigrator(file, targets).run();
  }

  /** Returns the file unchanged, with every call reported as skipped for {@code reason}. */
  public static Result skipAllCalls(CodeFile file, MigrationTargets targets, String reason) {
    CallMigrator migrator = new CallMigrator(file, targets);
    List<SkippedCall> skipped =
        migrator.findCalls(migrator.syntax.lookupPattern()).stream()
            .map(call -> new SkippedCall(file.source().positionAt(call.start()), reason))
            .toList();
    return new Result(file.source().content(), 0, skipped);
  }

  private Result run() {
    Map<Integer, CallExpression> formatCallsByFormatStart = new HashMap<>();
    findCalls(syntax.formatCallPattern()).stream()
        .filter(formatCall -> !formatCall.arguments().isEmpty())
        .forEach(
            formatCall ->
                formatCallsByFormatStart.put(formatCall.arguments().get(0).start(), formatCall));
    List<CallExpression> lookups = findCalls(syntax.lookupPattern());
    for (CallExpression lookup : lookups) {
      Optional<CallExpression> formatCall =
          Optional.ofNullable(formatCallsByFormatStart.get(lookup.start()))
              .filter(it -> it.arguments().get(0).end() == lookup.end());
      migrateCall(lookup, formatCall)
          .ifPresent(
              reason ->
                  skippedCalls.add(
                      new SkippedCall(file.source().positionAt(lookup.start()), reason)));
    }
    return new Result(
        applyEdits(), lookups.size() - skippedCalls.size(), List.copyOf(skippedCalls));
  }

  private List<CallExpression> findCalls(Pattern callStart) {
    return callStart
        .matcher(file.codeOnly())
        .results()
        .flatMap(match -> CallExpression.parse(file, match.start(), match.end()).stream())
        .toList();
  }

  /**
   * Adds the edits for one lookup, or returns the reason why it is skipped.
   *
   * @param formatCall the call that uses the lookup as its format, such as {@code String(format:)}
   */
  private Optional<String> migrateCall(CallExpression lookup, Optional<CallExpression> formatCall) {
    Optional<String> key = lookup.findArgument("").flatMap(this::constantStringValue);
    Optional<String> table =
        syntax
            .tableArgument(lookup)
            .filter(name -> !codeOf(name).equals("nil"))
            .map(this::constantStringValue)
            .orElse(Optional.of(MigrationTargets.DEFAULT_TABLE));
    if (key.isEmpty() || table.isEmpty()) {
      return Optional.of("its key or table is not a plain literal");
    }
    if (syntax
        .bundleArgument(lookup)
        .filter(
            it ->
                !codeOf(it)
                    .matches("(Bundle)?\\.main|\\[NSBundle mainBundle]|NSBundle\\.mainBundle"))
        .isPresent()) {
      return Optional.of("it specifies a bundle, which may differ from the accessor's bundle");
    }
    AccessorReference target = targets.find(table.get(), key.get()).orElse(null);
    if (target == null) {
      return Optional.of("the table " + table.get() + " has no key \"" + key.get() + "\"");
    }
    if (lookup.arguments().stream()
        .anyMatch(it -> syntax.lookupPattern().matcher(codeOf(it)).find())) {
      return Optional.of("its arguments contain another lookup");
    }
    return formatCall.isPresent()
        ? migrateFormatCall(formatCall.get(), target)
        : migratePlainLookup(lookup, target);
  }

  private Optional<String> migratePlainLookup(CallExpression lookup, AccessorReference target) {
    Text text = target.key().entry().text();
    if (!text.argumentUses().isEmpty() || text.source().text().contains("%%")) {
      return Optional.of("its text is a format string, and the arguments are supplied elsewhere");
    }
    return addReplacement(lookup.start(), lookup.end(), syntax.callWithoutArguments(target));
  }

  private Optional<String> migrateFormatCall(CallExpression formatCall, AccessorReference target) {
    List<Argument> values = formatCall.arguments().subList(1, formatCall.arguments().size());
    if (!values.isEmpty()
        && values.get(0).label().equals("locale")
        && codeOf(values.get(0)).matches("(Locale)?\\.current")) {
      values = values.subList(1, values.size());
    }
    List<Signature.Parameter> parameters = target.key().signature().parameters();
    if (values.stream().anyMatch(value -> !value.label().isEmpty())) {
      return Optional.of("it is formatted with a custom locale or an array of arguments");
    }
    if (values.size() != parameters.size()) {
      return Optional.of(
          "its text takes "
              + parameters.size()
              + " arguments, but the call passes "
              + values.size());
    }
    if (parameters.stream()
        .map(PrintfSpecifier::of)
        .map(PrintfSpecifier::conversion)
        .anyMatch(CallMigrator::isCType)) {
      return Optional.of("its text takes a C string, a character or a pointer");
    }
    if (target.key().signature().isReordered()) {
      return Optional.of("its accessor takes the arguments in another order");
    }
    if (values.isEmpty()) {
      return addReplacement(
          formatCall.start(), formatCall.end(), syntax.callWithoutArguments(target));
    }
    Optional<String> skipReason =
        addReplacement(formatCall.start(), values.get(0).start(), syntax.callPrefix(target));
    for (int i = 1; skipReason.isEmpty() && i < values.size(); i++) {
      replaceSeparator(values.get(i - 1), values.get(i));
    }
    return skipReason;
  }

  private void replaceSeparator(Argument before, Argument after) {
    int comma = file.codeOnly().indexOf(',', before.end());
    boolean replacesSpace = !syntax.argumentSeparator().equals(",") && comma + 2 == after.start();
    edits.add(
        new Edit(comma, replacesSpace ? after.start() : comma + 1, syntax.argumentSeparator()));
  }

  private static boolean isCType(PrintfConversion conversion) {
    return conversion == PrintfConversion.C_STRING
        || conversion == PrintfConversion.CHARACTER
        || conversion == PrintfConversion.POINTER;
  }

  private Optional<String> addReplacement(int start, int end, String text) {
    if (!file.source().content().regionMatches(start, file.withoutComments(), start, end - start)) {
      return Optional.of("a comment inside it would be lost");
    }
    edits.add(new Edit(start, end, text));
    return Optional.empty();
  }

  private Optional<String> constantStringValue(Argument argument) {
    return file.literalAt(argument.start())
        .filter(literal -> literal.isConstant() && literal.end() == argument.end())
        .map(StringLiteral::text);
  }

  private String codeOf(Argument argument) {
    return file.codeOnly().substring(argument.start(), argument.end());
  }

  private String applyEdits() {
    String source = file.source().content();
    StringBuilder code = new StringBuilder();
    int copiedUpTo = 0;
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    for (Edit edit : edits) {
      code.append(source, copiedUpTo, edit.start()).append(edit.text());
      copiedUpTo = edit.end();
    }
    return code.append(source, copiedUpTo, source.length()).toString();
  }
}
