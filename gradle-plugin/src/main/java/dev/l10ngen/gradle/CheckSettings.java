package dev.l10ngen.gradle;

import dev.l10ngen.processor.control.Setting;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.emit.PortablePath;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.naming.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;

/**
 * How strictly a task checks. Its paths start at the project, so that any checkout has the same.
 */
public abstract class CheckSettings {
  private static final String UPDATE = "l10ngen.updateBaseline";

  /** For Gradle. */
  public CheckSettings() {}

  /** By setting, its text. */
  @Input
  public abstract MapProperty<Setting, String> getTexts();

  /** The baseline, if there is one. */
  @InputFiles
  @PathSensitive(PathSensitivity.NONE)
  public abstract ConfigurableFileCollection getBaseline();

  /** The project's folder. */
  @Internal
  public abstract DirectoryProperty getHome();

  /** Call it once the build script has run. */
  void takeFrom(L10nGenExtension extension, Project project) {
    getHome().set(project.getLayout().getProjectDirectory());
    Map<Setting, String> texts = new TreeMap<>();
    texts.put(
        Setting.RULES,
        new TreeMap<>(extension.getRules().get())
            .entrySet().stream()
                .map(it -> it.getKey() + "=" + it.getValue())
                .collect(Collectors.joining(",")));
    texts.put(Setting.IGNORE, String.join(",", extension.getIgnore().get()));
    texts.put(
        Setting.WARNINGS_AS_ERRORS, extension.getWarningsAsErrors().getOrElse(false) ? "true" : "");
    if (extension.getBaseline().isPresent()) {
      getBaseline().from(extension.getBaseline());
      texts.put(Setting.BASELINE, pathTo(extension.getBaseline().get().getAsFile().toPath()));
    }
    texts.put(Setting.UPDATE_BASELINE, isUpdating(project) ? "true" : "");
    texts.values().removeIf(String::isEmpty);
    getTexts().set(texts);
  }

  /** Such a run writes a file that is no output, so it is neither skipped nor cached. */
  static void rerunIfUpdating(Task task) {
    if (isUpdating(task.getProject())) {
      task.getOutputs().upToDateWhen(it -> false);
      task.getOutputs().cacheIf(it -> false);
    }
  }

  private static boolean isUpdating(Project project) {
    return project.getProviders().gradleProperty(UPDATE).isPresent();
  }

  Path home() {
    return getHome().get().getAsFile().toPath();
  }

  String pathTo(Path path) {
    String relative = PortablePath.from(home(), path);
    return relative.isEmpty() ? "." : relative;
  }

  Settings parse(List<Path> sources) throws Refusal {
    Map<Setting, List<String>> texts = new EnumMap<>(Setting.class);
    getTexts().get().forEach((setting, text) -> texts.put(setting, List.of(text)));
    if (!sources.isEmpty()) {
      texts.put(Setting.SOURCES, sources.stream().map(this::pathTo).toList());
    }
    return Settings.parse(texts, home());
  }

  /** The same for the annotation processor. */
  List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    getTexts()
        .get()
        .forEach(
            (setting, text) ->
                arguments.add(
                    "-Al10ngen."
                        + Words.memberName(setting.name().toLowerCase(Locale.ROOT))
                        + "="
                        + (setting == Setting.BASELINE ? home().resolve(text).normalize() : text)));
    return arguments;
  }
}
