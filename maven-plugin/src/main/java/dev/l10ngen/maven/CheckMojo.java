package dev.l10ngen.maven;

import dev.l10ngen.processor.facade.BuildFacade;
import dev.l10ngen.processor.facade.BuildRequest;
import dev.l10ngen.processor.facade.BuildResult;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Checks the texts of a project and its modules, and the code and templates that look them up. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    aggregator = true,
    requiresDependencyCollection = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
public final class CheckMojo extends AbstractMojo {
  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  private MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  @SuppressWarnings("NullAway.Init") // Maven sets it.
  private MavenProject project;

  /** The severities of rules, as in {@code missing-key=off,undefined-key=error}. */
  @Parameter(property = "l10ngen.rules")
  private String rules = "";

  /** The patterns of the keys to ignore, with commas between them. */
  @Parameter(property = "l10ngen.ignore")
  private String ignore = "";

  /** The baseline whose findings are not reported. */
  @Parameter(property = "l10ngen.baseline")
  private String baseline = "";

  /** Writes the baseline, instead of reading it. */
  @Parameter(property = "l10ngen.updateBaseline")
  private boolean updateBaseline;

  /** Makes every warning an error. */
  @Parameter(property = "l10ngen.warningsAsErrors")
  private boolean warningsAsErrors;

  /** Prints each finding, without grouping. */
  @Parameter(property = "l10ngen.showAll")
  private boolean showAll;

  /** Creates the goal. Maven calls this constructor. */
  public CheckMojo() {}

  @Override
  public void execute() throws MojoFailureException {
    Path folder = project.getBasedir().toPath();
    List<MavenProject> modules =
        session.getProjects().stream()
            .filter(it -> it.getBasedir().toPath().startsWith(folder))
            .toList();
    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "sources",
                ".",
                "classPath",
                ClassPathFile.classPathOf(modules, session.getRepositorySession()),
                "rules",
                rules,
                "ignore",
                ignore,
                "baseline",
                baseline,
                "updateBaseline",
                Boolean.toString(updateBaseline),
                "warningsAsErrors",
                Boolean.toString(warningsAsErrors)));
    settings.values().removeIf(String::isEmpty);
    BuildRequest.Texts texts =
        new BuildRequest.Texts(
            project.getBasedir(), List.of("."), Map.of(), settings, Map.of(), showAll);
    File report = new File(project.getBuild().getDirectory(), "l10ngen-report.html");
    BuildResult result =
        BuildFacade.run(
            new BuildRequest.Check(texts, new BuildRequest.JavaClass("", true), true, "", report),
            unused -> {});
    result.messages().forEach(this::log);
    if (result.errorCount() > 0) {
      throw new MojoFailureException(
          "L10nGen found "
              + result.errorCount()
              + (result.errorCount() == 1 ? " error." : " errors."));
    }
  }

  private void log(BuildResult.Message message) {
    switch (message.level()) {
      case ERROR -> getLog().error(message.text());
      case WARNING -> getLog().warn(message.text());
      case NOTE -> getLog().info(message.text());
    }
  }
}
