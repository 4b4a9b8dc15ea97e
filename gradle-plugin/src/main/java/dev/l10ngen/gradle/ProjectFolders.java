package dev.l10ngen.gradle;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.SourceDirectorySet;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/**
 * Finds the folders of a project's own sources and resources. Call it as late as possible, because
 * scripts and other plugins add folders until the build starts.
 */
final class ProjectFolders {
  /** The folders of texts in a source set of Android or Kotlin Multiplatform. */
  private static final List<String> TEXT_FOLDERS =
      List.of("res", "composeResources", "moko-resources", "resources/MR");

  /**
   * The folders that can have any files. Those of tests are skipped, because test data may be wrong
   * on purpose.
   */
  private static final List<String> GENERAL_FOLDERS = List.of("resources", "assets");

  private ProjectFolders() {}

  /** Returns the resource folders and then the Java folders of {@code main}. */
  static List<File> ofMain(Project project) {
    return sourceSetsOf(project)
        .filter(SourceSet::isMain)
        .flatMap(it -> Stream.of(it.getResources(), it.getJava()))
        .flatMap(it -> foldersOf(it, project))
        .toList();
  }

  /** Returns the folders of all source sets that are not below {@code src}. */
  static List<File> ofSourceSets(Project project) {
    Path src = project.file("src").toPath();
    return sourceSetsOf(project)
        .map(SourceSet::getAllSource)
        .flatMap(it -> foldersOf(it, project))
        .filter(it -> !it.toPath().startsWith(src))
        .toList();
  }

  private static Stream<SourceSet> sourceSetsOf(Project project) {
    return project.getPluginManager().hasPlugin("java")
        ? List.copyOf(project.getExtensions().getByType(SourceSetContainer.class)).stream()
        : Stream.empty();
  }

  /**
   * Skips the folders that tasks generate, because those tasks may in turn depend on the compiled
   * classes.
   */
  private static Stream<File> foldersOf(SourceDirectorySet sources, Project project) {
    Path buildFolder = project.getLayout().getBuildDirectory().get().getAsFile().toPath();
    try {
      return sources.getSrcDirs().stream().filter(it -> !it.toPath().startsWith(buildFolder));
    } catch (RuntimeException notKnownYet) {
      // Gradle names no folder of a set while one of them depends on a task that has not run.
      return Stream.of(project.file("src/main/" + sources.getName()));
    }
  }

  /**
   * Returns the existing folders in which to search for texts. They are checked together, so that a
   * flavor's resources can overlay those of {@code main}.
   */
  static List<Path> findTextFolders(Path projectFolder, Set<File> mainFolders) {
    List<Path> folders = new ArrayList<>(mainFolders.stream().map(File::toPath).toList());
    for (File sourceSet :
        Objects.requireNonNullElse(
            projectFolder.resolve("src").toFile().listFiles(), new File[0])) {
      boolean isTest = sourceSet.getName().matches("test.*|.*Test.*");
      Stream.concat(TEXT_FOLDERS.stream(), isTest ? Stream.empty() : GENERAL_FOLDERS.stream())
          .map(sourceSet.toPath()::resolve)
          .forEach(folders::add);
    }
    List<Path> existing = folders.stream().filter(Files::isDirectory).distinct().sorted().toList();
    return existing.stream()
        .filter(
            it -> existing.stream().noneMatch(other -> !it.equals(other) && it.startsWith(other)))
        .toList();
  }
}
