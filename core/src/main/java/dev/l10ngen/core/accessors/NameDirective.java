package dev.l10ngen.core.accessors;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.NameSuggester;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.model.Comments;
import dev.l10ngen.core.model.TableEntry;
import java.util.List;

/** Reads the accessor name that a key's comment specifies with {@code l10ngen:name}. */
final class NameDirective {
  private static final List<String> KNOWN_DIRECTIVES = List.of("name", "params", "count", "ignore");
  private static final Problem UNKNOWN_DIRECTIVE =
      new Problem(
          Rule.DIRECTIVE,
          "the comment of \"{0}\" has the unknown directive l10ngen:{1}",
          "{2}The directives are name, params, count and ignore.");

  private NameDirective() {}

  /**
   * Returns the name, or "" if the comment specifies none. An unknown directive may be a misspelled
   * name.
   */
  static String parse(TableEntry entry) throws InvalidInputException {
    for (Comments.Directive directive : entry.comments().directives()) {
      String verb = directive.verb();
      if (!KNOWN_DIRECTIVES.contains(verb)) {
        throw new InvalidInputException(
            UNKNOWN_DIRECTIVE
                .at(
                    entry.position(),
                    entry.key(),
                    verb,
                    NameSuggester.didYouMean(verb, KNOWN_DIRECTIVES))
                .withKey(entry.key()));
      }
      if (verb.equals("name") && !Comments.isValidName(directive.argument())) {
        throw new InvalidInputException(
            Comments.INVALID_NAME
                .at(entry.position(), entry.key(), directive.argument())
                .withKey(entry.key()));
      }
    }
    return entry.comments().accessorName().orElse("");
  }
}
