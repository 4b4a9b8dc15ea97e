package dev.l10ngen.processor.kinds.strings.rewrite;

import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.kinds.strings.model.ArgumentType;
import dev.l10ngen.processor.kinds.strings.model.Key;
import dev.l10ngen.processor.kinds.strings.model.Signature;
import dev.l10ngen.processor.kinds.strings.model.Text;
import dev.l10ngen.processor.kinds.strings.printf.Conversion;
import dev.l10ngen.processor.kinds.strings.printf.Specifier;
import dev.l10ngen.processor.kinds.strings.rewrite.SwiftCall.Argument;
import dev.l10ngen.processor.usage.CodeFile;
import dev.l10ngen.processor.usage.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns one Swift file's {@code NSLocalizedString} calls into calls of the generated accessors. */
public final class Migration {
  /** The table that a call reads when it names none. */
  public static final String USUAL_TABLE = "Localizable";

  private static final String NOT_A_MEMBER = "(?<![\\w.])(?<!func )";
  private static final Pattern LOOKUP =
      Pattern.compile(NOT_A_MEMBER + "(?:Foundation\\.)?NSLocalizedString\\s*\\(");
  private static final Pattern WRAPPER =
      Pattern.compile(
          NOT_A_MEMBER
              + "String(?:(?:\\.init)?\\s*\\((?=\\s*format\\s*:)|\\.localizedStringWithFormat\\s*\\()");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9][0-9_.]*");

  /** A key, and the Swift that names its accessor. */
  public record Target(Key key, String path) {}

  /** A call that was left as it is. */
  public record Doubt(Position position, String reason) {}

  /** The file's new text, and how many calls it has changed. */
  public record Result(String code, int migrated, List<Doubt> doubts) {}

  private record Edit(int start, int end, String text) {}

  private final CodeFile file;
  private final Map<String, Map<String, Target>> targets;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();

  private Migration(CodeFile file, Map<String, Map<String, Target>> targets) {
    this.file = file;
    this.targets = targets;
  }

  /** {@code targets} are by table, then by key. */
  public static Result of(CodeFile file, Map<String, Map<String, Target>> targets) {
    return new Migration(file, targets).run();
  }

  private Result run() {
    Map<Integer, SwiftCall> wrappersByFormat = new HashMap<>();
    calls(WRAPPER).stream()
        .filter(wrapper -> !wrapper.arguments().isEmpty())
        .forEach(wrapper -> wrappersByFormat.put(wrapper.arguments().get(0).start(), wrapper));
    List<SwiftCall> lookups = calls(LOOKUP);
    for (SwiftCall lookup : lookups) {
      Optional<SwiftCall> wrapper =
          Optional.ofNullable(wrappersByFormat.get(lookup.start()))
              .filter(it -> it.arguments().get(0).end() == lookup.end());
      migrate(lookup, wrapper)
          .ifPresent(reason -> doubts.add(new Doubt(file.source().at(lookup.start()), reason)));
    }
    return new Result(edited(), lookups.size() - doubts.size(), List.copyOf(doubts));
  }

  private List<SwiftCall> calls(Pattern opening) {
    return opening
        .matcher(file.skeleton())
        .results()
        .flatMap(match -> SwiftCall.at(file, match.start(), match.end()).stream())
        .toList();
  }

  /** Adds the edits for one call, or says why not. */
  private Optional<String> migrate(SwiftCall lookup, Optional<SwiftCall> wrapper) {
    Optional<String> key = lookup.labelled("").flatMap(this::constant);
    Optional<String> table =
        lookup
            .labelled("tableName")
            .filter(name -> !code(name).equals("nil"))
            .map(this::constant)
            .orElse(Optional.of(USUAL_TABLE));
    if (key.isEmpty() || table.isEmpty()) {
      return Optional.of("its key or table is not a plain literal");
    }
    if (lookup.labelled("bundle").filter(it -> !code(it).matches("(Bundle)?\\.main")).isPresent()) {
      return Optional.of("it names a bundle, which may not be the accessor's");
    }
    Target target = targets.getOrDefault(table.get(), Map.of()).get(key.get());
    if (target == null) {
      return Optional.of("the table " + table.get() + " has no key \"" + key.get() + "\"");
    }
    if (lookup.arguments().stream().anyMatch(it -> LOOKUP.matcher(code(it)).find())) {
      return Optional.of("it has another lookup inside");
    }
    return wrapper.isPresent() ? formatted(wrapper.get(), target) : bare(lookup, target);
  }

  private Optional<String> bare(SwiftCall lookup, Target target) {
    Text text = target.key().entry().text();
    if (!text.uses().isEmpty() || text.source().text().contains("%%")) {
      return Optional.of("its text is a format, which is filled in somewhere else");
    }
    return replace(lookup.start(), lookup.end(), target.path());
  }

  private Optional<String> formatted(SwiftCall wrapper, Target target) {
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
      return replace(wrapper.start(), wrapper.end(), target.path());
    }
    Optional<String> doubt = replace(wrapper.start(), values.get(0).start(), target.path() + "(");
    for (int i = 0; doubt.isEmpty() && i < values.size(); i++) {
      Argument value = values.get(i);
      // The accessor takes a Float, and Swift converts no Double or CGFloat by itself.
      if (parameters.get(i).type() == ArgumentType.DOUBLE
          && !NUMBER.matcher(code(value)).matches()) {
        edits.add(new Edit(value.start(), value.start(), "Float("));
        edits.add(new Edit(value.end(), value.end(), ")"));
      }
    }
    return doubt;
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
