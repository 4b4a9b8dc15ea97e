package dev.l10ngen.gradle;

import org.gradle.api.Plugin;
import org.gradle.api.Project;

/** The plugin {@code dev.l10ngen}. */
public final class L10nGenPlugin implements Plugin<Project> {
  /** For Gradle. */
  public L10nGenPlugin() {}

  @Override
  public void apply(Project project) {
    L10nGenExtension extension = project.getExtensions().create("l10ngen", L10nGenExtension.class);
    // A list property starts empty, but an empty list of templates must mean that none is rendered.
    extension.getTemplates().convention((Iterable<String>) null);
    ProjectConfigurer wiring = new ProjectConfigurer(project, extension);
    project
        .getPluginManager()
        .withPlugin(
            "com.android.base",
            plugin -> AndroidVariant.forEach(project, wiring::configureVariant));
    project.afterEvaluate(evaluated -> wiring.configureAfterEvaluation());
  }
}
