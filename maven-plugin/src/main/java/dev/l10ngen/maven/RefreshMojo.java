package dev.l10ngen.maven;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystemSession;

/** Forces the main sources to be recompiled when a file that L10nGen read for them has changed. */
@Mojo(
    name = "refresh",
    defaultPhase = LifecyclePhase.PROCESS_RESOURCES,
    requiresDependencyCollection = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class RefreshMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  private MavenProject project;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  private RepositorySystemSession session;

  /**
   * Skips this goal. It uses the compiler plugin's skip property, because the classes that the goal
   * deletes must be compiled again.
   */
  @Parameter(property = "maven.main.skip")
  private boolean skip;

  /** Creates the goal. Maven calls this constructor. */
  public RefreshMojo() {}

  @Override
  public void execute() throws MojoExecutionException {
    if (!skip && !project.getPackaging().equals("pom")) {
      MavenSourceSet sourceSet = MavenSourceSet.main(project);
      StaleOutputCleaner.run(project, sourceSet, getLog());
      ClassPathFile.write(project, session, sourceSet);
    }
  }
}
