package dev.l10ngen.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/** Compares the records of one source set with the disk, and removes what is out of date. */
final class StaleOutputCleaner {
  private final MavenSourceSet sourceSet;

  StaleOutputCleaner(MavenSourceSet set) {
    this.sourceSet = set;
  }

  static void run(MavenProject project, MavenSourceSet set, Log log) throws MojoExecutionException {
    if (project.getPackaging().equals("pom")) {
      return;
    }
    try {
      new StaleOutputCleaner(set)
          .removeStaleOutputs(BuildSettingsDigest.compute(project))
          .ifPresent(reason -> log.info("Compiling again, because " + reason + "."));
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException(
          "L10nGen cannot bring "
              + set.classesDirectory()
              + " up to date ("
              + e.getMessage()
              + "). Check the permissions, or run mvn clean.",
          e);
    }
  }

  /** Gives the reason, if classes were removed so that the compiler must run. */
  Optional<String> removeStaleOutputs(String settings) throws IOException {
    Files.createDirectories(sourceSet.statusDirectory());
    new OrphanedResourceCleaner(sourceSet).removeOrphans();

    List<StoredBuildRecord> records = new ArrayList<>();
    for (Path file : FileOperations.findFiles(sourceSet.statusDirectory(), ".record")) {
      records.add(StoredBuildRecord.read(file, sourceSet.classesDirectory()));
    }
    Path settingsFile = sourceSet.statusDirectory().resolve("settings");
    boolean sameSettings =
        Files.exists(settingsFile)
            && Arrays.equals(Files.readAllBytes(settingsFile), settings.getBytes(UTF_8));
    Optional<String> reason =
        sameSettings
            ? records.stream().flatMap(record -> record.findFirstChange().stream()).findFirst()
            : Optional.of("the build's settings are new");
    if (reason.isEmpty()) {
      return reason;
    }
    // The classes go first: if this build ends early, their absence makes the next one compile.
    boolean removed = removeClassesOfSources();
    for (StoredBuildRecord record : records) {
      removeRecordAndOutputs(record);
    }
    Files.writeString(settingsFile, settings);
    return removed ? reason : Optional.empty();
  }

  /** Callers are compiled too, so that a use of a deleted key fails now and not at run time. */
  private boolean removeClassesOfSources() throws IOException {
    boolean removed = false;
    for (Path root : sourceSet.sourceRoots()) {
      for (Path source : FileOperations.findFiles(root, ".java")) {
        String name = root.relativize(source).toString().replaceFirst("\\.java$", ".class");
        removed |= Files.deleteIfExists(sourceSet.classesDirectory().resolve(name));
      }
    }
    return removed;
  }

  private void removeRecordAndOutputs(StoredBuildRecord record) throws IOException {
    for (Path output : record.outputs()) {
      // A record that came along with a copied project names the files of the original.
      if (output.startsWith(sourceSet.classesDirectory())
          || output.startsWith(sourceSet.buildDirectory())) {
        removeWithNestedClasses(output);
      }
    }
    Files.delete(record.file());
  }

  private void removeWithNestedClasses(Path output) throws IOException {
    String name = FileOperations.nameOf(output);
    if (name.endsWith(".class")) {
      String prefix = name.replaceFirst("\\.class$", "") + "$";
      for (Path sibling : FileOperations.listChildren(FileOperations.parentOf(output))) {
        if (FileOperations.nameOf(sibling).startsWith(prefix)) {
          Files.delete(sibling);
        }
      }
    }
    FileOperations.deleteWithEmptyParents(output, sourceSet.classesDirectory());
  }
}
