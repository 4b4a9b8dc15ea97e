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

/** Feeds each variant of an Android project with what the tasks generate. */
record AndroidProjectConfigurer(Project project, L10nGenExtension extension) {

  void addGeneratedSources(
      AndroidVariant variant,
      TaskProvider<GenerateTask> generate,
      Optional<TaskProvider<ConvertTask>> resources) {
    if (extension.getClassName().isPresent()) {
      variant.add("Java", generate, GenerateTask.class, GenerateTask::getJavaOutput);
      variant.add("Resources", generate, GenerateTask.class, GenerateTask::getResourceOutput);
    }
    resources.ifPresent(
        task -> variant.add("Res", task, ConvertTask.class, ConvertTask::getOutput));
    variant.exclude(packagedTexts());
  }

  /** Texts among the Java resources would be packaged beside their tables. */
  private List<String> packagedTexts() {
    List<String> patterns = new ArrayList<>();
    for (File text : extension.getTexts()) {
      Matcher inside =
          Pattern.compile("src/[^/]+/resources(/.*)?")
              .matcher(BuildFacade.relativePath(project.getProjectDir().toPath(), text.toPath()));
      if (inside.matches()) {
        String path = Objects.toString(inside.group(1), "");
        patterns.addAll(
            List.of("**/*.lproj/**", "**/*.strings", "**/*.stringsdict", "**/*.xcstrings"));
        patterns.addAll(
            path.endsWith(".properties")
                ? List.of(
                    path,
                    path.replaceFirst("(_[a-z]{2,3}(_[A-Z]\\w*)?)?\\.properties$", "_*.properties"))
                : text.isDirectory() ? List.of(path + "/*.properties") : List.of());
      }
    }
    return patterns;
  }

  /** With no texts named, the project's own resources are checked. */
  void checkResources(CheckTask task) {
    task.getSearching().set(true);
    task.getNames().set(List.of("src"));
    task.getFiles().from(project.fileTree("src", it -> it.include("*/res/values*/*.xml")));
  }
}
