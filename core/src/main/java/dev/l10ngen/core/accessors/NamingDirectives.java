package dev.l10ngen.core.accessors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.IndexedKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The accessor and parameter names that a key's comment specifies with {@code l10ngen:name} and
 * {@code l10ngen:params}.
 *
 * @param name the accessor's name, or "" if the comment specifies none
 */
record NamingDirectives(String name, List<String> parameters) {
  private static final NamingDirectives NONE = new NamingDirectives("", List.of());
  private static final List<String> KNOWN_DIRECTIVES = List.of("name", "params", "count", "ignore");
  private static final Pattern VALID_NAME =
      Pattern.compile("_?[\\p{Ll}\\p{Lo}][\\p{L}\\p{Nd}_]{0,119}");
  private static final Problem UNKNOWN_DIRECTIVE =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" has the unknown directive l10ngen:{1}",
          "{2}The directives are name, params, count and ignore.");
  private static final Problem INVALID_NAME =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" specifies the name \"{1}\", which is not a valid accessor or parameter name",
          "Start with a lower-case letter, continue with letters and digits, and put nothing else on the line.");
  private static final Problem INVALID_PARAMETERS =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" names the parameters \"{1}\", but its text takes {2}",
          "Give each argument one name of its own, with commas between them.");

  static NamingDirectives parse(IndexedKey key) throws InvalidInputException {
    NamingDirectives parsed = NONE;
    for (Comments.Directive directive : key.entry().comments().directives()) {
      String argument = directive.argument();
      switch (directive.verb()) {
        case "name" ->
            parsed = new NamingDirectives(requireValidName(argument, key), parsed.parameters());
        case "params" ->
            parsed = new NamingDirectives(parsed.name(), parseParameterNames(argument, key));
        case "ignore", "count" -> {}
        default ->
            throw invalidDirective(
                UNKNOWN_DIRECTIVE,
                key,
                directive.verb(),
                NameSuggester.didYouMean(directive.verb(), KNOWN_DIRECTIVES));
      }
    }
    return parsed;
  }

  static NamingDirectives none() {
    return NONE;
  }

  private static List<String> parseParameterNames(String nameList, IndexedKey key)
      throws InvalidInputException {
    List<String> names = new ArrayList<>();
    for (String name : nameList.split(",", -1)) {
      names.add(requireValidName(name.strip(), key));
    }
    int parameterCount = key.signature().parameters().size();
    if (names.size() != parameterCount || Set.copyOf(names).size() != parameterCount) {
      throw invalidDirective(INVALID_PARAMETERS, key, nameList, parameterCount);
    }
    return names;
  }

  private static String requireValidName(String name, IndexedKey key) throws InvalidInputException {
    if (!VALID_NAME.matcher(name).matches()) {
      throw invalidDirective(INVALID_NAME, key, name, "");
    }
    return name;
  }

  private static InvalidInputException invalidDirective(
      Problem problem, IndexedKey key, String writtenValue, Object detail) {
    return new InvalidInputException(
        problem.at(key.entry().position(), key.name(), writtenValue, detail).withKey(key.name()));
  }
}
