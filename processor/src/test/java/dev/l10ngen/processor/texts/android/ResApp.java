package dev.l10ngen.processor.texts.android;

import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A test project whose texts are Android resources in {@code res/values} and its translations. */
record ResApp(FixtureProject project) {
  ResApp(Path root) {
    this(new FixtureProject(root).annotatePackage("\"values/strings.xml\""));
  }

  static String resources(String... lines) {
    return "<resources xmlns:tools=\"http://schemas.android.com/tools\" xmlns:xliff=\"urn:oasis:names:tc:xliff:document:1.2\">\n"
        + String.join("\n", lines)
        + "\n</resources>\n";
  }

  static String string(String name, String inside) {
    return "<string name=\"" + name + "\">" + inside + "</string>";
  }

  /** Returns a {@code <plurals>} element with items given as in {@code "one=%d apple"}. */
  static String plurals(String name, String... items) {
    return Stream.of(items)
        .map(it -> it.split("=", 2))
        .map(it -> "<item quantity=\"" + it[0] + "\">" + it[1] + "</item>")
        .collect(Collectors.joining("", "<plurals name=\"" + name + "\">", "</plurals>"));
  }

  static String array(String name, String... items) {
    return Stream.of(items)
        .map(it -> "<item>" + it + "</item>")
        .collect(Collectors.joining("", "<string-array name=\"" + name + "\">", "</string-array>"));
  }

  CliRunner cli() {
    return new CliRunner(project.root().resolve("src/main"));
  }

  /**
   * Writes the XML file {@code path}, or {@code strings.xml} in the folder {@code path}. The given
   * lines start at line 2.
   */
  ResApp file(String path, String... lines) {
    cli()
        .writeFile(
            "res/" + (path.endsWith(".xml") ? path : path + "/strings.xml"), resources(lines));
    return this;
  }

  /** Compiles and loads the project, and fails on errors but not on warnings. */
  GeneratedCode build() {
    return GeneratedCode.of(project.compile());
  }

  /** Returns each finding as {@code rule locale key}. */
  List<String> found(String... options) {
    return CheckCommandRunner.findingSummaries(cli(), options);
  }
}
