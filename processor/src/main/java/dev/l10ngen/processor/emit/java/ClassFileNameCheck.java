package dev.l10ngen.processor.emit.java;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Position;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.naming.NamedGroup;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Checks that the name of each generated nested class is a valid file name on this machine, because
 * each class is compiled to its own file.
 */
public final class ClassFileNameCheck {
  private static final Problem UNENCODABLE_NAME =
      new Problem(
          Rule.SETUP,
          "\"{0}\" needs the class {1}, but Java cannot encode that file name in this machine's locale",
          "Run the build with LANG=C.UTF-8, or spell that part of the name in ASCII.");

  private ClassFileNameCheck() {}

  /**
   * Returns a finding for each class name that cannot be encoded as a file name. Under {@code
   * LANG=C}, the compiler would fail on a non-ASCII name without reporting why.
   */
  public static <T> List<Finding> findUnencodableNames(
      NamedGroup<T> root, Function<T, String> keyOf, Function<T, Position> positionOf) {
    List<Finding> findings = new ArrayList<>();
    for (NamedGroup<T> group : root.subgroups()) {
      try {
        FileSystems.getDefault().getPath(group.name());
        findings.addAll(findUnencodableNames(group, keyOf, positionOf));
      } catch (InvalidPathException e) {
        group
            .selfAndDescendants()
            .flatMap(it -> it.members().stream())
            .limit(1)
            .map(NamedGroup.Member::value)
            .forEach(
                it ->
                    findings.add(
                        UNENCODABLE_NAME
                            .at(positionOf.apply(it), keyOf.apply(it), group.name())
                            .withKey(keyOf.apply(it))));
      }
    }
    return findings;
  }
}
