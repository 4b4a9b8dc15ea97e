package dev.l10ngen.core.model;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The {@code l10ngen:params} directive of a base entry, which declares the names, types and order
 * of its accessor's parameters.
 *
 * @param text what follows the verb, such as {@code String name, int count}
 */
public record ParameterDirective(TableEntry entry, String text) {
  private static final String PREFIX = "l10ngen:params";
  private static final int MAX_PARAMETERS = 99;
  private static final Problem UNKNOWN_TYPE =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" declares the unknown type \"{1}\"",
          "{2}Use a primitive, String, BigDecimal, a java.time type, or the qualified name of a class without type arguments.");
  private static final Problem INVALID_PARAMETERS =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" names the parameters \"{1}\", but its text takes {2}",
          "Give each argument one name of its own, with commas between them. An argument that no text shows needs a type too.");
  private static final Problem UNDECLARED_NAME =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" does not declare the argument \"{1}\"",
          "Use the name that the text has.");
  private static final Problem UNSUITABLE_TYPE =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" declares \"{1}\", but {2} needs {3}",
          "Declare another type, or change the placeholder.");

  /** Returns the entry's directive. If it has several, the last one counts. */
  public static Optional<ParameterDirective> of(TableEntry entry) {
    return entry.comments().directives().stream()
        .filter(it -> it.verb().equals("params"))
        .reduce((first, second) -> second)
        .map(it -> new ParameterDirective(entry, it.argument()));
  }

  /** Returns the line of a comment that declares these parameters. */
  public static String write(List<Declaration> declarations) {
    return declarations.stream()
        .map(Declaration::toString)
        .collect(Collectors.joining(", ", PREFIX + " ", ""));
  }

  /**
   * Returns the entry's arguments with their declarations, followed by those that only the
   * directive has.
   */
  public Signature bind() throws InvalidInputException {
    List<Declaration> declarations = parse();
    List<Signature.Parameter> parameters =
        new ArrayList<>(entry.undeclaredSignature().parameters());
    if (declarations.size() < parameters.size()
        || declarations.size() > (entry.hasFlag(TableEntry.EntryFlag.LIST) ? 0 : MAX_PARAMETERS)
        || declarations.stream().map(Declaration::name).distinct().count() < declarations.size()) {
      throw new InvalidInputException(wrongCount());
    }
    int textCount = parameters.size();
    boolean bindsByName =
        parameters.stream()
            .allMatch(it -> it.type() == ArgumentType.UNUSED || !it.name().isEmpty());
    parameters.addAll(
        Collections.nCopies(declarations.size() - parameters.size(), Signature.Parameter.UNUSED));
    List<Declaration> unbound = new ArrayList<>();
    for (Declaration declaration : declarations) {
      if (!bindsByName
          || !bindFirst(declaration, it -> isSameName(it.name(), declaration.name()), parameters)) {
        unbound.add(declaration);
      }
    }
    // With an argument to spare, it would be a guess which declaration renames one of the text's.
    Optional<Signature.Parameter> unnamed =
        parameters.stream()
            .filter(it -> it.declaration().isEmpty() && !it.name().isEmpty())
            .findFirst();
    if (bindsByName && unnamed.isPresent() && declarations.size() > textCount) {
      throw new InvalidInputException(report(UNDECLARED_NAME, unnamed.get().name()));
    }
    unbound.forEach(declaration -> bindFirst(declaration, it -> true, parameters));
    Signature signature = new Signature(List.copyOf(parameters));
    for (Text.RequiredArgument required : entry.text().requiredArguments()) {
      requireSuitable(
          signature.parameterAt(required.argument()).declaration().orElseThrow(), required);
    }
    return signature;
  }

  /** Throws unless a placeholder of the base text can show values of the declared type. */
  public void requireSuitable(Declaration declaration, Text.RequiredArgument required)
      throws InvalidInputException {
    if (declaration.type().isPresent() && !required.accepts(declaration.type().get())) {
      throw new InvalidInputException(
          report(UNSUITABLE_TYPE, declaration, required.describeUse(), required.describeValue()));
    }
  }

  /** Returns the finding for a directive that does not have one name for each argument. */
  public Finding wrongCount() {
    return report(INVALID_PARAMETERS, text, entry.undeclaredSignature().parameters().size());
  }

  /** Creates a finding at this directive. The key is the message's first argument. */
  public Finding report(Problem problem, Object... details) {
    Object[] arguments = Stream.concat(Stream.of(entry.key()), Stream.of(details)).toArray();
    return problem.at(position(), arguments).withKey(entry.key());
  }

  private boolean bindFirst(
      Declaration declaration,
      Predicate<Signature.Parameter> matches,
      List<Signature.Parameter> parameters) {
    for (int i = 0; i < parameters.size(); i++) {
      Signature.Parameter parameter = parameters.get(i);
      if (parameter.declaration().isEmpty() && matches.test(parameter)) {
        parameters.set(i, parameter.declaredAs(declaration, entry.text().syntax()));
        return true;
      }
    }
    return false;
  }

  /** A file can write {@code user_name} for the parameter {@code userName}. */
  private static boolean isSameName(String inText, String declared) {
    return inText.replaceAll("[-_ ]", "").equalsIgnoreCase(declared.replace("_", ""));
  }

  private List<Declaration> parse() throws InvalidInputException {
    List<Declaration> declarations = new ArrayList<>();
    for (String item : text.split(",(?![^<]*>)", -1)) {
      String[] words = item.strip().split("\\s+(?=\\S+$)", 2);
      Optional<DeclaredType> type =
          words.length == 1 ? Optional.empty() : Optional.of(parseType(words[0]));
      String name = words[words.length - 1];
      if (!Comments.isValidName(name)) {
        throw new InvalidInputException(report(Comments.INVALID_NAME, name));
      }
      declarations.add(new Declaration(declarations.size(), name, type));
    }
    return declarations;
  }

  private DeclaredType parseType(String name) throws InvalidInputException {
    return DeclaredType.parse(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    report(
                        UNKNOWN_TYPE,
                        name,
                        NameSuggester.didYouMean(name, DeclaredType.simpleNames()))));
  }

  /**
   * Returns the occurrence of this directive that is nearest to the key, because comments have no
   * positions of their own. A string catalog has the comment after the key.
   */
  private Position position() {
    Position key = entry.position();
    String content = key.file().content();
    int before = content.lastIndexOf(PREFIX, key.offset());
    int after = content.indexOf(PREFIX, key.offset());
    boolean isAfter =
        isAt(after, content)
            && (!isAt(before, content)
                || after - key.offset() < key.offset() - before - PREFIX.length() - text.length());
    if (isAfter) {
      return key.file().positionAt(after);
    }
    return isAt(before, content) ? key.file().positionAt(before) : key;
  }

  private boolean isAt(int offset, String content) {
    return offset >= 0
        && content.substring(offset + PREFIX.length()).stripLeading().startsWith(text);
  }
}
