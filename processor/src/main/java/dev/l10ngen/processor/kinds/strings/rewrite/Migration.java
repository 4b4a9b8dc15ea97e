package dev.l10ngen.processor.kinds.strings.rewrite;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.Conversion;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import dev.l10ngen.processor.kinds.strings.rewrite.Targets.Target;
import dev.l10ngen.processor.usage.CodeCall;
import dev.l10ngen.processor.usage.CodeCall.Argument;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.CodeLanguage;
import dev.l10ngen.processor.usage.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns one file's {@code NSLocalizedString} calls into calls of the generated accessors. */
public final class Migration {

  /** A call that was left as it is. */
  public record Doubt(Position position, String reason) {}

  /** The file's new text, and how many calls it has changed. */
  public record Result(String code, int migrated, List<Doubt> doubts) {}

  private record Edit(int start, int end, String text) {}

  private final CodeFile file;
  private final Spelling spelling;
  private final Targets targets;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  private Migration(CodeFile file, Targets targets) {
    this.file = file;
    this.spelling =
        file.language() == CodeLanguage.SWIFT ? new SwiftSpelling() : new ObjcSpelling();
    this.targets = targets;
  }

  public static Result of(CodeFile file, Targets targets) {
    return new Migration(file, targets).run();
  }

  /** The file as it is, with each of its calls left for this reason. */
  public static Result left(CodeFile file, Targets targets, String reason) {
    Migration migration = new Migration(file, targets);
    List<Doubt> doubts =
        migration.calls(migration.spelling.lookup()).stream()
            .map(call -> new Doubt(file.source().at(call.start()), reason))
            .toList();
    return new Result(file.source().content(), 0, doubts);
  }

  private Result run() {
    Map<Integer, CodeCall> wrappersByFormat = new HashMap<>();
    calls(spelling.wrapper()).stream()
        .filter(wrapper -> !wrapper.arguments().isEmpty())
        .forEach(wrapper -> wrappersByFormat.put(wrapper.arguments().get(0).start(), wrapper));
    List<CodeCall> lookups = calls(spelling.lookup());
    for (CodeCall lookup : lookups) {
      Optional<CodeCall> wrapper =
          Optional.ofNullable(wrappersByFormat.get(lookup.start()))
              .filter(it -> it.arguments().get(0).end() == lookup.end());
      migrate(lookup, wrapper)
          .ifPresent(reason -> doubts.add(new Doubt(file.source().at(lookup.start()), reason)));
    }
    return new Result(edited(), lookups.size() - doubts.size(), List.copyOf(doubts));
  }

  private List<CodeCall> calls(Pattern opening) {
    return opening
        .matcher(file.skeleton())
        .results()
        .flatMap(match -> CodeCall.at(file, match.start(), match.end()).stream())
        .toList();
  }

  /** Adds the edits for one call, or says why not. */
  private Optional<String> migrate(CodeCall lookup, Optional<CodeCall> wrapper) {
    Optional<String> key = lookup.labelled("").flatMap(this::constant);
    Optional<String> table =
        spelling
            .table(lookup)
            .filter(name -> !code(name).equals("nil"))
            .map(this::constant)
            .orElse(Optional.of(Targets.USUAL_TABLE));
    if (key.isEmpty() || table.isEmpty()) {
      return Optional.of("its key or table is not a plain literal");
    }
    if (spelling
        .bundle(lookup)
        .filter(
            it ->
                !code(it).matches("(Bundle)?\\.main|\\[NSBundle mainBundle]|NSBundle\\.mainBundle"))
        .isPresent()) {
      return Optional.of("it names a bundle, which may not be the accessor's");
    }
    Target target = targets.of(table.get(), key.get()).orElse(null);
    if (target == null) {
      return Optional.of("the table " + table.get() + " has no key \"" + key.get() + "\"");
    }
    if (lookup.arguments().stream().anyMatch(it -> spelling.lookup().matcher(code(it)).find())) {
      return Optional.of("it has another lookup inside");
    }
    return wrapper.isPresent() ? formatted(wrapper.get(), target) : bare(lookup, target);
  }

  private Optional<String> bare(CodeCall lookup, Target target) {
    Text text = target.key().entry().text();
    if (!text.uses().isEmpty() || text.source().text().contains("%%")) {
      return Optional.of("its text is a format, which is filled in somewhere else");
    }
    return replace(lookup.start(), lookup.end(), spelling.plain(target));
  }

  private Optional<String> formatted(CodeCall wrapper, Target target) {
    List<Argument> values = wrapper.arguments().subList(1, wrapper.arguments().size());
    if (!values.isEmpty()
        && values.get(0).label().equals("locale")
        && code(values.get(0)).matches("(Locale)?\\.current")) {
      values = values.subList(1, values.size());
    }
    List<Signature.Parameter> parameters = target.key().signature().parameters();
    if (values.stream().anyMatch(value -> !value.label().isEmpty())) {
      return Optional.of("it is formatted with a locale of its own, or an array of arguments");
    }
    if (values.size() != parameters.size()) {
      return Optional.of(
          "its text takes " + parameters.size() + " arguments, and gets " + values.size());
    }
    if (parameters.stream()
        .map(Specifier::of)
        .map(Specifier::conversion)
        .anyMatch(Migration::isFromC)) {
      return Optional.of("its text takes a C string, a character or a pointer");
    }
    if (values.isEmpty()) {
      return replace(wrapper.start(), wrapper.end(), spelling.plain(target));
    }
    Optional<String> doubt =
        replace(wrapper.start(), values.get(0).start(), spelling.opening(target));
    for (int i = 1; doubt.isEmpty() && i < values.size(); i++) {
      separate(values.get(i - 1), values.get(i));
    }
    return doubt;
  }

  private void separate(Argument before, Argument after) {
    int comma = file.skeleton().indexOf(',', before.end());
    boolean spaced = !spelling.separator().equals(",") && comma + 2 == after.start();
    edits.add(new Edit(comma, spaced ? after.start() : comma + 1, spelling.separator()));
  }

  private static boolean isFromC(Conversion conversion) {
    return conversion == Conversion.C_STRING
        || conversion == Conversion.CHARACTER
        || conversion == Conversion.POINTER;
  }

  private Optional<String> replace(int start, int end, String text) {
    if (!file.source().content().regionMatches(start, file.withoutComments(), start, end - start)) {
      return Optional.of("a comment inside it would be lost");
    }
    edits.add(new Edit(start, end, text));
    return Optional.empty();
  }

  private Optional<String> constant(Argument argument) {
    return file.literalAt(argument.start())
        .filter(literal -> literal.isConstant() && literal.end() == argument.end())
        .map(Literal::text);
  }

  private String code(Argument argument) {
    return file.skeleton().substring(argument.start(), argument.end());
  }

  private String edited() {
    String source = file.source().content();
    StringBuilder code = new StringBuilder();
    int copied = 0;
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    for (Edit edit : edits) {
      code.append(source, copied, edit.start()).append(edit.text());
      copied = edit.end();
    }
    return code.append(source, copied, source.length()).toString();
  }
}
