package dev.l10ngen.processor.texts.types;

import com.google.testing.compile.Compilation;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A project whose code calls the generated accessors. */
final class CallingApp {
  final FixtureProject project;
  final CliRunner cli;

  CallingApp(Path root) {
    project = new FixtureProject(root).annotatePackage("\"messages.properties\"");
    cli = new CliRunner(root);
  }

  CallingApp texts(String suffix, String... lines) {
    project.writeResource("messages" + suffix + ".properties", String.join("\n", lines) + "\n");
    return this;
  }

  CallingApp options(String elements) {
    project.annotatePackage("value = \"messages.properties\", " + elements);
    return this;
  }

  CallingApp type(String name, String declaration) {
    project.writeSource(name, "package app;\n" + declaration);
    return this;
  }

  /**
   * Compiles the expressions without any warning under {@code -Xlint:all}, and returns their
   * values.
   */
  List<Object> evaluate(String... expressions) {
    writeCalls(expressions);
    return run(project.compile("-Xlint:all", "-Werror", "-Xdoclint:all/public"));
  }

  /** Compiles the expressions with javac's default flags. */
  Compilation compile(String... expressions) {
    writeCalls(expressions);
    return project.compile();
  }

  static List<Object> run(Compilation compilation) {
    return List.of((Object[]) GeneratedCode.of(compilation).callStatic("Calls.all"));
  }

  /** Returns the messages of the errors and warnings. */
  String diagnostics(String... expressions) {
    return compile(expressions).diagnostics().stream()
        .map(it -> it.getKind() + " " + it.getMessage(Locale.ROOT))
        .collect(Collectors.joining("\n"));
  }

  private void writeCalls(String... expressions) {
    type(
        "Calls",
        """
        import static java.util.Locale.*;
        import dev.l10ngen.runtime.*;
        import java.math.*;
        import java.time.*;
        import java.util.*;
        final class Calls {
          static Object[] all() {
            return new Object[] {%s};
          }
        }
        """
            .formatted(String.join(",\n", expressions)));
  }
}
