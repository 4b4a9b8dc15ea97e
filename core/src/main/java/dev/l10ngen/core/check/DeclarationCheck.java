package dev.l10ngen.core.check;

import dev.l10ngen.core.accessors.JavaClass;
import dev.l10ngen.core.accessors.JavaClassFinder;
import dev.l10ngen.core.diagnostics.DisplayText;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.ArgumentType;
import dev.l10ngen.core.model.Declaration;
import dev.l10ngen.core.model.DeclaredType;
import dev.l10ngen.core.model.ParameterDirective;
import dev.l10ngen.core.model.Segment;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.StringTable;
import dev.l10ngen.core.model.TableEntry;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.model.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Checks the {@code l10ngen:params} directives of a table, and the texts against the types that the
 * Java accessors have.
 *
 * @param strict whether an argument without a type is a {@code CharSequence}
 */
public record DeclarationCheck(StringTable table, JavaClassFinder classes, boolean strict) {
  private static final Problem UNKNOWN_CLASS =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" declares the class {1}, which cannot be found",
          "Check its name, and that it is on the class path.");
  private static final Problem UNKNOWN_CASE =
      new Problem(
          Rule.UNKNOWN_CONSTANT,
          "\"{0}\" has the case \"{1}\", which matches no constant of {2}",
          "Use one of these, in any letter case: {3}.");
  private static final Problem NOT_A_TEXT =
      new Problem(
          Rule.PLACEHOLDER_MISMATCH,
          "in \"{0}\", {1} needs {2}, but strict makes that argument a CharSequence",
          "Declare its type with l10ngen:params in the base file.");

  public List<Finding> run() {
    List<Finding> findings = new ArrayList<>();
    for (TableEntry entry : table.base().entries()) {
      Optional<ParameterDirective> directive = ParameterDirective.of(entry);
      try {
        if (directive.isPresent()) {
          checkDirective(directive.get());
        }
        if (directive.isPresent() || (strict && !entry.isPlain())) {
          table.baseAndTranslations().forEach(it -> checkText(entry, it, findings));
        }
      } catch (InvalidInputException e) {
        findings.add(e.finding());
      }
    }
    return findings;
  }

  private void checkDirective(ParameterDirective directive) throws InvalidInputException {
    TableEntry entry = directive.entry();
    Signature signature = directive.bind();
    for (int argument = entry.undeclaredSignature().parameters().size() + 1;
        argument <= signature.parameters().size();
        argument++) {
      // A name alone is more likely left over from an earlier text, unless a translation shows it.
      if (signature.parameterAt(argument).declaredType().isEmpty()
          && !isShownByTranslation(entry.key(), argument)) {
        throw new InvalidInputException(directive.wrongCount());
      }
    }
    for (Signature.Parameter parameter : signature.parameters()) {
      Optional<DeclaredType> type =
          parameter.declaredType().filter(it -> it.kind() == DeclaredType.Kind.UNKNOWN);
      if (type.isPresent() && classes.isComplete() && classes.find(type.get().name()).isEmpty()) {
        throw new InvalidInputException(directive.report(UNKNOWN_CLASS, type.get().name()));
      }
    }
    for (Text.RequiredArgument required : entry.text().requiredArguments()) {
      Declaration declaration =
          signature.parameterAt(required.argument()).declaration().orElseThrow();
      directive.requireSuitable(
          declaration.withType(declaration.type().map(this::lookUp)), required);
    }
  }

  private DeclaredType lookUp(DeclaredType type) {
    return type.kind() == DeclaredType.Kind.UNKNOWN
        ? classes.find(type.name()).map(JavaClass::toDeclaredType).orElse(type)
        : type;
  }

  private boolean isShownByTranslation(String key, int argument) {
    return table.translations().stream()
        .flatMap(it -> it.entry(key).stream())
        .flatMap(it -> it.text().argumentUses().stream())
        .anyMatch(it -> it.argument() == argument);
  }

  private void checkText(TableEntry base, Translation translation, List<Finding> findings) {
    TableEntry entry = translation.entriesByKey().get(base.key());
    if (entry == null || !base.signature().findMismatches(entry.text()).isEmpty()) {
      return;
    }
    EntryComparison comparison = new EntryComparison(translation.locale(), base, entry);
    for (Text.RequiredArgument required : entry.text().requiredArguments()) {
      Signature.Parameter parameter = base.signature().parameterAt(required.argument());
      if (strict && parameter.isTextIfStrict() && !required.accepts(DeclaredType.CHAR_SEQUENCE)) {
        findings.add(
            comparison.createFinding(
                NOT_A_TEXT,
                required.use().span().position(),
                required.describeUse(),
                required.describeValue()));
      }
      if (required.use() instanceof Segment.Plural select
          && required.type() == ArgumentType.KEYWORD) {
        parameter
            .declaredType()
            .flatMap(it -> classes.find(it.name()))
            .ifPresent(it -> checkCases(select, it, comparison, findings));
      }
    }
  }

  private static void checkCases(
      Segment.Plural select, JavaClass type, EntryComparison comparison, List<Finding> findings) {
    List<String> constants = type.enumConstants().orElse(List.of());
    for (Segment.Case each : select.cases()) {
      if (!constants.isEmpty() && constants.stream().noneMatch(each.selector()::equalsIgnoreCase)) {
        findings.add(
            comparison.createFinding(
                UNKNOWN_CASE,
                each.text().source().position(),
                each.selector(),
                type.name(),
                DisplayText.truncate(String.join(", ", constants), 200)));
      }
    }
  }
}
