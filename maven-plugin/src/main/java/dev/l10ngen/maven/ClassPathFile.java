package dev.l10ngen.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystemSession;

/**
 * Tells the annotation processor which libraries a project depends on, so that their keys do not
 * count as unused. A processor cannot list the compiler's class path itself.
 */
final class ClassPathFile {
  private ClassPathFile() {}

  /**
   * Returns the paths that the libraries have in the local repository. They are not resolved here,
   * because that would fail in a build that stops before it has compiled the other modules.
   */
  static String classPathOf(List<MavenProject> projects, RepositorySystemSession session) {
    Path repository = session.getLocalRepository().getBasedir().toPath();
    return projects.stream()
        .flatMap(project -> project.getArtifacts().stream())
        .filter(artifact -> !"test".equals(artifact.getScope()))
        // The jar that an earlier build installed for one of these projects would name every key
        // that its code does.
        .filter(
            artifact ->
                projects.stream()
                    .noneMatch(
                        it ->
                            it.getGroupId().equals(artifact.getGroupId())
                                && it.getArtifactId().equals(artifact.getArtifactId())))
        .map(
            artifact ->
                session
                    .getLocalRepositoryManager()
                    .getPathForLocalArtifact(RepositoryUtils.toArtifact(artifact)))
        .map(path -> repository.resolve(path).toString())
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  static void write(MavenProject project, RepositorySystemSession session, MavenSourceSet sourceSet)
      throws MojoExecutionException {
    String classPath = classPathOf(List.of(project), session);
    Path file = sourceSet.statusDirectory().resolve("class-path");
    try {
      Files.writeString(file, classPath);
    } catch (IOException e) {
      throw new MojoExecutionException(
          "L10nGen cannot write " + file + ". Check the permissions, or run mvn clean.", e);
    }
  }
}
