package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;

/**
 * The type, initializer and Javadoc of one constant in a generated class.
 *
 * @param javadoc the doc comment, in which text from the user is already escaped
 * @param stringCount the number of string literals in the value, each of which takes up space in
 *     the constant pool
 */
public record ConstantField(TypeName type, CodeBlock value, String javadoc, int stringCount) {
  private static final int MAX_NAME_LENGTH = 10_000;
  private static final Problem NAME_TOO_LONG =
      new Problem(
          Rule.LIMIT, "this exceeds the limit of 10,000 characters in a name", "Shorten it.");

  /** Returns {@code name}, or throws if it is too long for a class file. */
  public static String requireValidLength(String name, Position position)
      throws InvalidInputException {
    if (name.length() > MAX_NAME_LENGTH) {
      throw new InvalidInputException(NAME_TOO_LONG.at(position));
    }
    return name;
  }
}
