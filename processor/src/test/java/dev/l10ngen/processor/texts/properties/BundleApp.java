package dev.l10ngen.processor.texts.properties;

import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;

/** A test project whose texts are in {@code messages.properties} and its translations. */
record BundleApp(FixtureProject project) {
  BundleApp(Path root) {
    this(new FixtureProject(root).annotatePackage("\"messages.properties\""));
  }

  /** Writes the file with a locale suffix such as "_de", or the root file if the suffix is "". */
  BundleApp file(String suffix, String... lines) {
    project.writeResource("messages" + suffix + ".properties", String.join("\n", lines) + "\n");
    return this;
  }

  BundleApp setting(String element) {
    project.annotatePackage("value = \"messages.properties\", " + element);
    return this;
  }

  /** Compiles and loads the project, and fails on errors but not on warnings. */
  GeneratedCode build() {
    return GeneratedCode.of(project.compile());
  }

  /** Returns each finding except missing keys, as {@code rule locale key}. */
  List<String> found() {
    return CheckCommandRunner.findingSummaries(
        new CliRunner(project.resourcesFolder()), "--rules", "missing-key=off");
  }
}
