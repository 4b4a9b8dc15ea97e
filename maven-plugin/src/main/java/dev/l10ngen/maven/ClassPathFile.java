package dev.l10ngen.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
   * Writes the paths that the libraries have in the local repository. They are not resolved here,
   * because that would fail in a build that stops before it has compiled the other modules.
   */
  static void write(MavenProject project, RepositorySystemSession session, MavenSourceSet sourceSet)
      throws MojoExecutionException {
    Path repository = session.getLocalRepository().getBasedir().toPath();
    String classPath =
        project.getArtifacts().stream()
            .filter(artifact -> !"test".equals(artifact.getScope()))
            .map(
                artifact ->
                    session
                        .getLocalRepositoryManager()
                        .getPathForLocalArtifact(RepositoryUtils.toArtifact(artifact)))
            .map(path -> repository.resolve(path).toString())
            .collect(Collectors.joining(File.pathSeparator));
    Path file = sourceSet.statusDirectory().resolve("class-path");
    try {
      Files.writeString(file, classPath);
    } catch (IOException e) {
      throw new MojoExecutionException(
          "L10nGen cannot write " + file + ". Check the permissions, or run mvn clean.", e);
    }
  }
}
