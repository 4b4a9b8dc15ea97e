package dev.l10ngen.gradle;

import org.gradle.api.Plugin;
import org.gradle.api.Project;

/** The plugin {@code dev.l10ngen}. */
public final class L10nGenPlugin implements Plugin<Project> {
  /** For Gradle. */
  public L10nGenPlugin() {}

  @Override
  public void apply(Project project) {
    Wiring wiring =
        new Wiring(project, project.getExtensions().create("l10ngen", L10nGenExtension.class));
    project
        .getPluginManager()
        .withPlugin("com.android.base", plugin -> AndroidVariant.forEach(project, wiring::feed));
    project.afterEvaluate(evaluated -> wiring.complete());
  }
}
