package dev.l10ngen.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/**
 * Deletes the copy of a resource from the classes folder when its original has been deleted. Maven
 * leaves such a copy behind, and the processor would still find it. The origin of each copy is
 * stored in a properties file between builds.
 */
final class OrphanedResourceCleaner {
  private final MavenSourceSet sourceSet;
  private final Path originsFile;

  OrphanedResourceCleaner(MavenSourceSet sourceSet) {
    this.sourceSet = sourceSet;
    this.originsFile = sourceSet.statusDirectory().resolve("copies-1.properties");
  }

  void removeOrphans() throws IOException {
    Properties previousOrigins = readOrigins();
    Properties currentOrigins = new Properties();
    for (Path copy : FileOperations.findFiles(sourceSet.classesDirectory(), "")) {
      if (FileOperations.nameOf(copy).endsWith(".class")) {
        continue;
      }
      String name = sourceSet.classesDirectory().relativize(copy).toString();
      Optional<Path> original = findOriginal(copy);
      if (original.isPresent()) {
        currentOrigins.setProperty(name, original.get().toString());
      } else if (previousOrigins.containsKey(name)) {
        FileOperations.deleteWithEmptyParents(copy, sourceSet.classesDirectory());
      }
    }
    if (!currentOrigins.equals(previousOrigins)) {
      try (OutputStream out = Files.newOutputStream(originsFile)) {
        currentOrigins.store(out, null);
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
    Properties origins = new Properties();
    if (Files.exists(originsFile)) {
      try (InputStream in = Files.newInputStream(originsFile)) {
        origins.load(in);
      } catch (IllegalArgumentException truncatedFile) {
        return origins;
      }
    }
    return origins;
  }
}
