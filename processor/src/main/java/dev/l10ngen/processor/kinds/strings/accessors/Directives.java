package dev.l10ngen.processor.kinds.strings.accessors;

import dev.l10ngen.processor.findings.Nearest;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.kinds.strings.model.Comments;
import dev.l10ngen.processor.kinds.strings.model.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The names that a key's comment asks for, with {@code l10ngen:name} and {@code l10ngen:params}.
 *
 * @param name the accessor's, or ""
 */
record Directives(String name, List<String> parameters) {
  private static final Directives NONE = new Directives("", List.of());
  private static final List<String> VERBS = List.of("name", "params", "count", "ignore");
  private static final Pattern NAME = Pattern.compile("_?[\\p{Ll}\\p{Lo}][\\p{L}\\p{Nd}_]{0,119}");
  private static final Problem UNKNOWN =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" has the unknown directive l10ngen:{1}",
          "{2}The directives are name, params, count and ignore.");
  private static final Problem BAD_NAME =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" asks for the name \"{1}\", which code cannot use",
          "Start with a lower-case letter, go on with letters and digits, and end the line there.");
  private static final Problem BAD_PARAMETERS =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" names the parameters \"{1}\", but its text takes {2}",
          "Give each argument one name of its own, with commas between them.");

  static Directives of(Key key) throws Refusal {
    Directives found = NONE;
    for (Comments.Directive directive : key.entry().comments().directives()) {
      String argument = directive.argument();
      switch (directive.verb()) {
        case "name" -> found = new Directives(checked(argument, key), found.parameters());
        case "params" -> found = new Directives(found.name(), parameters(argument, key));
        case "ignore", "count" -> {}
        default ->
            throw refusal(UNKNOWN, key, directive.verb(), Nearest.hint(directive.verb(), VERBS));
      }
    }
    return found;
  }

  static Directives none() {
    return NONE;
  }

  private static List<String> parameters(String list, Key key) throws Refusal {
    List<String> names = new ArrayList<>();
    for (String name : list.split(",", -1)) {
      names.add(checked(name.strip(), key));
    }
    int wanted = key.signature().parameters().size();
    if (names.size() != wanted || Set.copyOf(names).size() != wanted) {
      throw refusal(BAD_PARAMETERS, key, list, wanted);
    }
    return names;
  }

  private static String checked(String name, Key key) throws Refusal {
    if (!NAME.matcher(name).matches()) {
      throw refusal(BAD_NAME, key, name, "");
    }
    return name;
  }

  private static Refusal refusal(Problem problem, Key key, String written, Object detail) {
    return new Refusal(
        problem.at(key.entry().position(), key.name(), written, detail).about(key.name()));
  }
}
