package dev.l10ngen.processor.emit.java;

import dev.l10ngen.processor.findings.Finding;
import dev.l10ngen.processor.findings.Position;
import dev.l10ngen.processor.findings.Problem;
import dev.l10ngen.processor.findings.Rule;
import dev.l10ngen.processor.naming.Group;
import java.nio.file.FileSystems;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Whether this machine can store the nested classes, each of which is a file. */
public final class ClassFileNames {
  private static final Problem UNSTORABLE =
      new Problem(
          Rule.SETUP,
          "\"{0}\" needs the class {1}, and Java cannot give a file that name in this machine's locale",
          "Run the build with LANG=C.UTF-8, or spell that part of the name in ASCII.");

  private ClassFileNames() {}

  /** Under {@code LANG=C}, the compiler would fail on a name outside ASCII without saying why. */
  public static <T> List<Finding> unstorable(
      Group<T> root, Function<T, String> key, Function<T, Position> position) {
    List<Finding> findings = new ArrayList<>();
    for (Group<T> group : root.groups()) {
      try {
        FileSystems.getDefault().getPath(group.name());
        findings.addAll(unstorable(group, key, position));
      } catch (InvalidPathException unspellable) {
        group
            .descend()
            .flatMap(it -> it.members().stream())
            .limit(1)
            .map(Group.Member::value)
            .forEach(
                it ->
                    findings.add(
                        UNSTORABLE
                            .at(position.apply(it), key.apply(it), group.name())
                            .about(key.apply(it))));
      }
    }
    return findings;
  }
}
