package dev.l10ngen.processor.kinds.strings.properties;

import dev.l10ngen.processor.testing.CheckedFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Project;
import java.nio.file.Path;
import java.util.List;

/** A project whose texts are in {@code messages.properties} and its translations. */
record BundleApp(Project project) {
  BundleApp(Path root) {
    this(new Project(root).annotate("\"messages.properties\""));
  }

  /** {@code suffix} is such as "_de", or "" for the root file. */
  BundleApp file(String suffix, String... lines) {
    project.resource("messages" + suffix + ".properties", String.join("\n", lines) + "\n");
    return this;
  }

  BundleApp setting(String element) {
    project.annotate("value = \"messages.properties\", " + element);
    return this;
  }

  /** It must compile, with or without warnings. */
  Generated build() {
    return Generated.of(project.compile());
  }

  /** Each finding but the missing keys, as {@code rule locale key}. */
  List<String> found() {
    return CheckedFolder.found(new Cli(project.resources()), "--rules", "missing-key=off");
  }
}
