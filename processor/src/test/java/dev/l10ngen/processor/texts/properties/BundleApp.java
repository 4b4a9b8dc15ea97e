package dev.l10ngen.processor.texts.properties;

import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;

/** A project whose texts are in {@code messages.properties} and its translations. */
record BundleApp(FixtureProject project) {
  BundleApp(Path root) {
    this(new FixtureProject(root).annotatePackage("\"messages.properties\""));
  }

  /** {@code suffix} is such as "_de", or "" for the root file. */
  BundleApp file(String suffix, String... lines) {
    project.writeResource("messages" + suffix + ".properties", String.join("\n", lines) + "\n");
    return this;
  }

  BundleApp setting(String element) {
    project.annotatePackage("value = \"messages.properties\", " + element);
    return this;
  }

  /** It must compile, with or without warnings. */
  GeneratedCode build() {
    return GeneratedCode.of(project.compile());
  }

  /** Each finding but the missing keys, as {@code rule locale key}. */
  List<String> found() {
    return CheckCommandRunner.findingSummaries(
        new CliRunner(project.resourcesFolder()), "--rules", "missing-key=off");
  }
}
