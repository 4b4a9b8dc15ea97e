package dev.l10ngen.gradle;

import org.gradle.api.InvalidUserCodeException;
import org.gradle.api.Plugin;
import org.gradle.api.Project;

/**
 * The Gradle plugin {@code dev.l10ngen}. It adds the {@code l10ngen} block, and the tasks that
 * generate code from localized texts, check them and convert them.
 */
public final class L10nGenPlugin implements Plugin<Project> {
  /** Gradle creates the instances. */
  public L10nGenPlugin() {}

  @Override
  public void apply(Project project) {
    L10nGenExtension extension = project.getExtensions().create("l10ngen", L10nGenExtension.class);
    // A list property is empty by default. It is unset here, so that an explicitly empty list can
    // mean that no template is rendered.
    extension.getTemplates().convention((Iterable<String>) null);
    LifecycleTasks.addIfScriptNamesTexts(project);
    ProjectConfigurer configurer = new ProjectConfigurer(project, extension);
    project
        .getPluginManager()
        .withPlugin("com.android.base", plugin -> configurer.configureAndroid());
    try {
      project.afterEvaluate(evaluated -> configurer.configureAfterEvaluation());
    } catch (InvalidUserCodeException alreadyEvaluated) {
      configurer.configureAfterEvaluation();
    }
  }
}
