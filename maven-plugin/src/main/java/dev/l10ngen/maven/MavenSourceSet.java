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
  /** A folder of resources, and the one that Maven copies it to. */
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
    Function<String, Path> path = name -> project.getBasedir().toPath().resolve(name).normalize();
    Path classes = path.apply(output);

    List<ResourceDirectory> copied = new ArrayList<>();
    for (Resource each : resources) {
      Path to = classes.resolve(Objects.requireNonNullElse(each.getTargetPath(), "")).normalize();
      copied.add(new ResourceDirectory(path.apply(each.getDirectory()), to));
    }
    return new MavenSourceSet(
        sources.stream().map(path).toList(),
        copied,
        classes,
        path.apply(project.getBuild().getDirectory()));
  }

  /** Where the records are kept. The processor looks for it from each folder above the classes. */
  Path statusDirectory() {
    Path above =
        FileOperations.parentOf(classesDirectory).startsWith(buildDirectory)
            ? buildDirectory
            : FileOperations.parentOf(classesDirectory);
    return above.resolve("l10ngen-status").resolve(above.relativize(classesDirectory));
  }
}
