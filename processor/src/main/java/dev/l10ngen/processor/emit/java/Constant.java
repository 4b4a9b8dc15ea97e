package dev.l10ngen.processor.emit.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.findings.Rule;

/**
 * One field of a generated class.
 *
 * @param doc its doc comment, in which users' text is escaped already
 * @param texts how many texts its value holds, each of which takes room in a class file
 */
public record Constant(TypeName type, CodeBlock value, String doc, int texts) {
  private static final int LONGEST_TEXT = 10_000;
  private static final Problem TOO_LONG =
      new Problem(
          Rule.LIMIT, "this is past the limit of 10,000 characters in a name", "Shorten it.");

  /** Refuses a name that a class file could not hold. */
  public static String checked(String name, Position position) throws Refusal {
    if (name.length() > LONGEST_TEXT) {
      throw new Refusal(TOO_LONG.at(position));
    }
    return name;
  }
}
