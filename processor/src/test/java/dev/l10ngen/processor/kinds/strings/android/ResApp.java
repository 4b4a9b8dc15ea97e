package dev.l10ngen.processor.kinds.strings.android;

import dev.l10ngen.processor.testing.CheckedFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project whose texts are in {@code res/values} and its translations. */
record ResApp(Project project) {
  ResApp(Path root) {
    this(new Project(root).annotate("\"values/strings.xml\""));
  }

  static String resources(String... lines) {
    return "<resources xmlns:tools=\"http://schemas.android.com/tools\" xmlns:xliff=\"urn:oasis:names:tc:xliff:document:1.2\">\n"
        + String.join("\n", lines)
        + "\n</resources>\n";
  }

  static String string(String name, String inside) {
    return "<string name=\"" + name + "\">" + inside + "</string>";
  }

  /** Takes items such as {@code "one=%d apple"}. */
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

  Cli cli() {
    return new Cli(project.root().resolve("src/main"));
  }

  /** {@code path} is a folder, for its {@code strings.xml}, or a file. Its lines start at 2. */
  ResApp file(String path, String... lines) {
    cli().file("res/" + (path.endsWith(".xml") ? path : path + "/strings.xml"), resources(lines));
    return this;
  }

  /** It must compile, with or without warnings. */
  Generated build() {
    return Generated.of(project.compile());
  }

  /** Each finding as {@code rule locale key}. */
  List<String> found(String... options) {
    return CheckedFolder.found(cli(), options);
  }
}
