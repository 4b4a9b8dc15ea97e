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
 * The names that a key's comment asks for, with {@code l10ngen:name} and {@code l10ngen:params}.
 *
 * @param name the accessor's, or ""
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
          "the comment of \"{0}\" asks for the name \"{1}\", which code cannot use",
          "Start with a lower-case letter, go on with letters and digits, and end the line there.");
  private static final Problem INVALID_PARAMETERS =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" names the parameters \"{1}\", but its text takes {2}",
          "Give each argument one name of its own, with commas between them.");

  static NamingDirectives parse(IndexedKey key) throws InvalidInputException {
    NamingDirectives found = NONE;
    for (Comments.Directive directive : key.entry().comments().directives()) {
      String argument = directive.argument();
      switch (directive.verb()) {
        case "name" ->
            found = new NamingDirectives(requireValidName(argument, key), found.parameters());
        case "params" ->
            found = new NamingDirectives(found.name(), parseParameterNames(argument, key));
        case "ignore", "count" -> {}
        default ->
            throw invalidDirective(
                UNKNOWN_DIRECTIVE,
                key,
                directive.verb(),
                NameSuggester.didYouMean(directive.verb(), KNOWN_DIRECTIVES));
      }
    }
    return found;
  }

  static NamingDirectives none() {
    return NONE;
  }

  private static List<String> parseParameterNames(String list, IndexedKey key)
      throws InvalidInputException {
    List<String> names = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      names.add(requireValidName(name.strip(), key));
    }
    int wanted = key.signature().parameters().size();
    if (names.size() != wanted || Set.copyOf(names).size() != wanted) {
      throw invalidDirective(INVALID_PARAMETERS, key, list, wanted);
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
      Problem problem, IndexedKey key, String written, Object detail) {
    return new InvalidInputException(
        problem.at(key.entry().position(), key.name(), written, detail).withKey(key.name()));
  }
}
