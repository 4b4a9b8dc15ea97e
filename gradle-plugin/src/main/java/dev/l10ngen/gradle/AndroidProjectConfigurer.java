package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gradle.api.Project;
import org.gradle.api.tasks.TaskProvider;

/** Adds the generated sources and resources to the variants of an Android project. */
record AndroidProjectConfigurer(Project project, L10nGenExtension extension) {

  void addGeneratedSources(
      AndroidVariant variant,
      TaskProvider<GenerateTask> generate,
      Optional<TaskProvider<ConvertTask>> convert) {
    if (extension.getClassName().isPresent()) {
      variant.add("Java", generate, GenerateTask.class, GenerateTask::getJavaOutput);
      variant.add("Resources", generate, GenerateTask.class, GenerateTask::getResourceOutput);
    }
    convert.ifPresent(task -> variant.add("Res", task, ConvertTask.class, ConvertTask::getOutput));
    variant.exclude(packagingExcludes());
  }

  /**
   * Returns the patterns of the localization files to exclude from the APK. Files among the Java
   * resources would otherwise be packaged in addition to their compiled tables.
   */
  private List<String> packagingExcludes() {
    List<String> patterns = new ArrayList<>();
    for (File input : extension.getTexts()) {
      Matcher resourcePath =
          Pattern.compile("src/[^/]+/resources(/.*)?")
              .matcher(BuildFacade.relativePath(project.getProjectDir().toPath(), input.toPath()));
      if (resourcePath.matches()) {
        String path = Objects.toString(resourcePath.group(1), "");
        patterns.addAll(
            List.of("**/*.lproj/**", "**/*.strings", "**/*.stringsdict", "**/*.xcstrings"));
        patterns.addAll(
            path.endsWith(".properties")
                ? List.of(
                    path,
                    path.replaceFirst("(_[a-z]{2,3}(_[A-Z]\\w*)?)?\\.properties$", "_*.properties"))
                : input.isDirectory() ? List.of(path + "/*.properties") : List.of());
      }
    }
    return patterns;
  }
}
