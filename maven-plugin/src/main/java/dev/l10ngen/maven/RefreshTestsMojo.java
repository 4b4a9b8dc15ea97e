package dev.l10ngen.maven;

import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Forces a compile of the test sources when a file that L10nGen read for them has changed. */
@Mojo(
    name = "refresh-tests",
    defaultPhase = LifecyclePhase.PROCESS_TEST_RESOURCES,
    threadSafe = true)
public final class RefreshTestsMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  private MavenProject project;

  /** Does nothing. It follows the compiler, since classes that are removed must be made again. */
  @Parameter(property = "maven.test.skip")
  private boolean skip;

  /** For Maven. */
  public RefreshTestsMojo() {}

  @Override
  public void execute() throws MojoExecutionException {
    if (!skip) {
      StaleOutputCleaner.run(project, MavenSourceSet.test(project), getLog());
    }
  }
}
