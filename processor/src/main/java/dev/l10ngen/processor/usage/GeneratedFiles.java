package dev.l10ngen.processor.usage;

import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.input.Folders;
import dev.l10ngen.processor.input.Node;
import dev.l10ngen.processor.input.Snapshot;
import dev.l10ngen.processor.input.Yaml;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The outputs that an app's {@code swiftgen.yml} files name. A template need not mark its output.
 */
final class GeneratedFiles {
  private static final Set<String> ACCESSORS = Set.of("strings", "xcassets", "images");

  private GeneratedFiles() {}

  static Set<Path> among(List<Path> files, Snapshot snapshot) {
    Set<Path> outputs = new HashSet<>();
    for (Path file : files) {
      String name = Folders.nameOf(file).toLowerCase(Locale.ROOT);
      if (name.startsWith("swiftgen") && (name.endsWith(".yml") || name.endsWith(".yaml"))) {
        outputs.addAll(outputsOf(file, snapshot));
      }
    }
    return outputs;
  }

  /** None if it cannot be read: its outputs then count as code, which only hides findings. */
  private static List<Path> outputsOf(Path configuration, Snapshot snapshot) {
    try {
      Node.Dict root = Yaml.read(snapshot.glance(configuration).text()).asDict("a configuration");
      Path folder = Folders.parentOf(configuration).resolve(root.text("output_dir"));
      return root.members().stream()
          .filter(section -> ACCESSORS.contains(section.name()))
          .flatMap(section -> outputsIn(section.value()))
          .map(output -> folder.resolve(output).normalize())
          .toList();
    } catch (Refusal | InvalidPathException unreadable) {
      return List.of();
    }
  }

  private static Stream<String> outputsIn(Node node) {
    if (node instanceof Node.Array list) {
      return list.items().stream().flatMap(GeneratedFiles::outputsIn);
    }
    return node instanceof Node.Dict entry
        ? Stream.concat(
            Stream.of(entry.text("output")),
            entry.get("outputs").stream().flatMap(GeneratedFiles::outputsIn))
        : Stream.of();
  }
}
