package dev.l10ngen.core.usage.code;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.DataNode;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.YamlNodeReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the generated accessor files that an app's {@code swiftgen.yml} files list, so that they do
 * not count as usages. A custom template need not mark its output as generated.
 */
final class SwiftGenOutputFinder {
  private static final Set<String> ACCESSOR_SECTIONS = Set.of("strings", "xcassets", "images");

  private SwiftGenOutputFinder() {}

  static Set<Path> findOutputs(List<Path> files, FileSnapshot snapshot) {
    Set<Path> outputs = new HashSet<>();
    for (Path file : files) {
      String name = Folders.nameOf(file).toLowerCase(Locale.ROOT);
      if (name.startsWith("swiftgen") && (name.endsWith(".yml") || name.endsWith(".yaml"))) {
        outputs.addAll(readOutputs(file, snapshot));
      }
    }
    return outputs;
  }

  /**
   * Returns the outputs of one configuration, or none if it cannot be read. Its outputs are then
   * scanned as code, which can hide findings but not cause false ones.
   */
  private static List<Path> readOutputs(Path configuration, FileSnapshot snapshot) {
    try {
      DataNode.Dict root =
          YamlNodeReader.read(snapshot.readWithoutCaching(configuration).decode())
              .asDict("a configuration");
      Path folder = Folders.parentOf(configuration).resolve(root.getText("output_dir"));
      return root.members().stream()
          .filter(section -> ACCESSOR_SECTIONS.contains(section.name()))
          .flatMap(section -> collectOutputs(section.value()))
          .map(output -> folder.resolve(output).normalize())
          .toList();
    } catch (InvalidInputException | InvalidPathException e) {
      return List.of();
    }
  }

  private static Stream<String> collectOutputs(DataNode node) {
    if (node instanceof DataNode.Array list) {
      return list.items().stream().flatMap(SwiftGenOutputFinder::collectOutputs);
    }
    return node instanceof DataNode.Dict entry
        ? Stream.concat(
            Stream.of(entry.getText("output")),
            entry.get("outputs").stream().flatMap(SwiftGenOutputFinder::collectOutputs))
        : Stream.of();
  }
}
