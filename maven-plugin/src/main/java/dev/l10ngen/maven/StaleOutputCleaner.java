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

/**
 * Compares the build records of one source set with the files on disk. If anything has changed, it
 * deletes the classes and generated files, so that Maven recompiles.
 */
final class StaleOutputCleaner {
  private final MavenSourceSet sourceSet;

  StaleOutputCleaner(MavenSourceSet sourceSet) {
    this.sourceSet = sourceSet;
  }

  static void run(MavenProject project, MavenSourceSet sourceSet, Log log)
      throws MojoExecutionException {
    if (project.getPackaging().equals("pom")) {
      return;
    }
    try {
      new StaleOutputCleaner(sourceSet)
          .removeStaleOutputs(BuildSettingsDigest.compute(project))
          .ifPresent(reason -> log.info("Compiling again, because " + reason + "."));
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException(
          "L10nGen cannot bring "
              + sourceSet.classesDirectory()
              + " up to date ("
              + e.getMessage()
              + "). Check the permissions, or run mvn clean.",
          e);
    }
  }

  /**
   * Deletes the outputs if they are out of date. Returns the reason if any class was deleted, which
   * forces the compiler to run.
   */
  Optional<String> removeStaleOutputs(String settingsDigest) throws IOException {
    Files.createDirectories(sourceSet.statusDirectory());
    new OrphanedResourceCleaner(sourceSet).removeOrphans();

    List<StoredBuildRecord> records = new ArrayList<>();
    for (Path file : FileOperations.findFiles(sourceSet.statusDirectory(), ".record")) {
      records.add(StoredBuildRecord.read(file, sourceSet.classesDirectory()));
    }
    Path settingsFile = sourceSet.statusDirectory().resolve("settings");
    boolean sameSettings =
        Files.exists(settingsFile)
            && Arrays.equals(Files.readAllBytes(settingsFile), settingsDigest.getBytes(UTF_8));
    Optional<String> reason =
        sameSettings
            ? records.stream().flatMap(record -> record.findFirstChange().stream()).findFirst()
            : Optional.of("the build settings have changed");
    if (reason.isEmpty()) {
      return reason;
    }
    // The classes are deleted first, so that the next build still recompiles if this one is
    // interrupted.
    boolean removed = removeClassesOfSources();
    for (StoredBuildRecord record : records) {
      removeRecordAndOutputs(record);
    }
    Files.writeString(settingsFile, settingsDigest);
    return removed ? reason : Optional.empty();
  }

  /**
   * Deletes the class of every source file, and returns whether there was any. Callers of the
   * accessors are recompiled too, so that a use of a deleted key fails at compile time and not at
   * run time.
   */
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
      // A record in a copied project names the original project's files, which must not be deleted.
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
