package dev.l10ngen.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.gradle.api.Project;

/**
 * Gives a project that names its texts the tasks of Gradle's base plugin. That plugin fails in a
 * project with its own task of such a name, so it cannot be applied everywhere.
 */
final class LifecycleTasks {
  private static final List<String> NAMES = List.of("clean", "assemble", "check", "build");
  private static final Pattern TEXTS_SETTING =
      Pattern.compile("\\btexts\\s*+(?:\\.from|\\.setFrom|=)");
  private static final Pattern OWN_TASK =
      Pattern.compile(
          "\\b(?:task|register|create)(?:<\\w++>)?[ (\"']++(?:" + String.join("|", NAMES) + ")\\b");

  private LifecycleTasks() {}

  /** Adds the tasks before the build script runs, so that the script can configure them. */
  static void addIfScriptNamesTexts(Project project) {
    String script;
    try {
      script = Files.readString(project.getBuildFile().toPath(), ISO_8859_1);
    } catch (IOException hasNoScript) {
      return;
    }
    if (script.contains("l10ngen")
        && TEXTS_SETTING.matcher(script).find()
        && !OWN_TASK.matcher(script).find()) {
      add(project);
    }
  }

  static void add(Project project) {
    if (Collections.disjoint(project.getTasks().getNames(), NAMES)) {
      project.getPluginManager().apply("base");
    }
  }
}
