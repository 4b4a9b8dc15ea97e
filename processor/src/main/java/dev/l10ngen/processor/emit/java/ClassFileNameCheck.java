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

/** Whether this machine can store the nested classes, each of which is a file. */
public final class ClassFileNameCheck {
  private static final Problem UNENCODABLE_NAME =
      new Problem(
          Rule.SETUP,
          "\"{0}\" needs the class {1}, and Java cannot give a file that name in this machine's locale",
          "Run the build with LANG=C.UTF-8, or spell that part of the name in ASCII.");

  private ClassFileNameCheck() {}

  /** Under {@code LANG=C}, the compiler would fail on a name outside ASCII without saying why. */
  public static <T> List<Finding> findUnencodableNames(
      NamedGroup<T> root, Function<T, String> key, Function<T, Position> position) {
    List<Finding> findings = new ArrayList<>();
    for (NamedGroup<T> group : root.subgroups()) {
      try {
        FileSystems.getDefault().getPath(group.name());
        findings.addAll(findUnencodableNames(group, key, position));
      } catch (InvalidPathException unspellable) {
        group
            .selfAndDescendants()
            .flatMap(it -> it.members().stream())
            .limit(1)
            .map(NamedGroup.Member::value)
            .forEach(
                it ->
                    findings.add(
                        UNENCODABLE_NAME
                            .at(position.apply(it), key.apply(it), group.name())
                            .withKey(key.apply(it))));
      }
    }
    return findings;
  }
}
