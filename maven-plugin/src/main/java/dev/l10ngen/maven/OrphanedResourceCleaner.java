package dev.l10ngen.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/**
 * Maven leaves the copy of a deleted resource among the classes, where the processor would find it.
 * This remembers where each copy came from, and removes it when the original is gone.
 */
final class OrphanedResourceCleaner {
  private final MavenSourceSet sourceSet;
  private final Path originsFile;

  OrphanedResourceCleaner(MavenSourceSet set) {
    this.sourceSet = set;
    this.originsFile = set.statusDirectory().resolve("copies-1.properties");
  }

  void removeOrphans() throws IOException {
    Properties before = readOrigins();
    Properties now = new Properties();
    for (Path copy : FileOperations.findFiles(sourceSet.classesDirectory(), "")) {
      if (FileOperations.nameOf(copy).endsWith(".class")) {
        continue;
      }
      String name = sourceSet.classesDirectory().relativize(copy).toString();
      Optional<Path> original = findOriginal(copy);
      if (original.isPresent()) {
        now.setProperty(name, original.get().toString());
      } else if (before.containsKey(name)) {
        FileOperations.deleteWithEmptyParents(copy, sourceSet.classesDirectory());
      }
    }
    if (!now.equals(before)) {
      try (OutputStream out = Files.newOutputStream(originsFile)) {
        now.store(out, null);
      }
    }
  }

  private Optional<Path> findOriginal(Path copy) {
    return sourceSet.resourceDirectories().stream()
        .filter(folder -> copy.startsWith(folder.target()))
        .map(folder -> folder.source().resolve(folder.target().relativize(copy)))
        .filter(Files::exists)
        .findFirst();
  }

  private Properties readOrigins() throws IOException {
    Properties originals = new Properties();
    if (Files.exists(originsFile)) {
      try (InputStream in = Files.newInputStream(originsFile)) {
        originals.load(in);
      } catch (IllegalArgumentException cutShort) {
        return originals;
      }
    }
    return originals;
  }
}
