package dev.l10ngen.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;

/**
 * The folders of one compilation: a project's main code, or its tests.
 *
 * @param buildDirectory the folder that {@code mvn clean} removes
 */
record MavenSourceSet(
    List<Path> sourceRoots,
    List<ResourceDirectory> resourceDirectories,
    Path classesDirectory,
    Path buildDirectory) {
  /** A resource folder, and the folder that Maven copies it to. */
  record ResourceDirectory(Path source, Path target) {}

  static MavenSourceSet main(MavenProject project) {
    String classes = project.getBuild().getOutputDirectory();
    return of(project, project.getCompileSourceRoots(), project.getResources(), classes);
  }

  static MavenSourceSet test(MavenProject project) {
    String classes = project.getBuild().getTestOutputDirectory();
    return of(project, project.getTestCompileSourceRoots(), project.getTestResources(), classes);
  }

  private static MavenSourceSet of(
      MavenProject project, List<String> sources, List<Resource> resources, String output) {
    Function<String, Path> toPath = name -> project.getBasedir().toPath().resolve(name).normalize();
    Path classes = toPath.apply(output);

    List<ResourceDirectory> resourceDirectories = new ArrayList<>();
    for (Resource resource : resources) {
      Path target =
          classes.resolve(Objects.requireNonNullElse(resource.getTargetPath(), "")).normalize();
      resourceDirectories.add(new ResourceDirectory(toPath.apply(resource.getDirectory()), target));
    }
    return new MavenSourceSet(
        sources.stream().map(toPath).toList(),
        resourceDirectories,
        classes,
        toPath.apply(project.getBuild().getDirectory()));
  }

  /**
   * Returns the folder for the build records, such as {@code target/l10ngen-status/classes}. The
   * processor looks for it in each ancestor of the classes folder.
   */
  Path statusDirectory() {
    Path ancestor =
        FileOperations.parentOf(classesDirectory).startsWith(buildDirectory)
            ? buildDirectory
            : FileOperations.parentOf(classesDirectory);
    return ancestor.resolve("l10ngen-status").resolve(ancestor.relativize(classesDirectory));
  }
}
