package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/**
 * One field of a generated class.
 *
 * @param javadoc its doc comment, in which users' text is escaped already
 * @param stringCount how many texts its value holds, each of which takes room in a class file
 */
public record ConstantField(TypeName type, CodeBlock value, String javadoc, int stringCount) {
  private static final int MAX_NAME_LENGTH = 10_000;
  private static final Problem NAME_TOO_LONG =
      new Problem(
          Rule.LIMIT, "this is past the limit of 10,000 characters in a name", "Shorten it.");

  /** Refuses a name that a class file could not hold. */
  public static String requireValidLength(String name, Position position)
      throws InvalidInputException {
    if (name.length() > MAX_NAME_LENGTH) {
      throw new InvalidInputException(NAME_TOO_LONG.at(position));
    }
    return name;
  }
}
