package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.Prerequisites;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the snippets of docs/reference/overrides.md in a named module, and edits a translation in a
 * Gradle build.
 */
class OverridesIT {
  @TempDir Path folder;

  @Test
  void theSnippetsRunOnTheModulePath() {
    String statements =
        Stream.of(".install()", "findings()", "acme", "watcher", "showingKeys")
            .map(it -> DocSnippets.fromPage("overrides", "java", it))
            .collect(Collectors.joining());
    FixtureApp app =
        new FixtureApp(folder)
            .withJars()
            .write(
                "src/main/resources/messages.properties", "title=Shop\napples.count={0} apples\n")
            .write(
                "texts/messages_de.properties",
                DocSnippets.fromPage("overrides", "properties", "title"))
            .write(
                "src/main/java/module-info.java",
                "module app { requires static dev.l10ngen.annotations; requires dev.l10ngen.runtime; requires dev.l10ngen.overrides; }")
            .write(
                "src/main/java/app/Main.java",
                """
            package app;
            import dev.l10ngen.overrides.*;
            import java.nio.file.Path;
            import java.util.*;

            @dev.l10ngen.GenerateL10n("messages.properties")
            public class Main {
              public static void main(String[] arguments) {
                %s
                System.out.println("> " + List.of(installed, acceptable, title, text));
              }
            }
            """
                    .formatted(
                        statements
                            .replace("/etc/shop/", "")
                            .replace(
                                "List<", "String installed = L10n.title(Locale.GERMAN); List<")));
    String modules =
        Stream.of("annotations", "runtime", "core", "overrides")
            .map(it -> Prerequisites.moduleJar(it).toString())
            .collect(Collectors.joining(File.pathSeparator));

    assertThat(
            app.runShell(
                    Path.of(System.getProperty("java.home")),
                    """
        javac -processorpath '%s' --module-path '%s' -d classes src/main/java/module-info.java src/main/java/app/Main.java
        java --module-path 'classes%s%2$s' --module app/app.Main
        """
                        .formatted(
                            Prerequisites.moduleJar("processor"), modules, File.pathSeparator))
                .assertSucceeded())
        .contains("> [Unser Laden, false, Acme, apples.count(5)]");
  }

  @Test
  void gradleRunsNoCompilerForATranslation() throws IOException {
    Prerequisites.installedTool("gradle/bin/gradle");
    FixtureApp app =
        new GradleAppFactory(folder)
            .createJavaApp("gradle")
            .delete("src/main/java/app/package-info.java")
            .append(
                "build.gradle",
                DocSnippets.fromBuildToolsPage("kotlin", "src/main/resources/Localizable.strings"));
    GradleLauncher gradle = GradleLauncher.withArtifactsFrom(MavenLauncher.withL10nGen());
    try {
      gradle.build(app, "jar");
      app.replaceFirst(GradleAppFactory.FRENCH_STRINGS_PATH, "Boutique", "Magasin")
          .write("src/main/resources/de.lproj/Localizable.strings", "\"title\" = \"Laden\";");
      assertThat(gradle.build(app, "jar")).contains(":compileJava UP-TO-DATE");
    } finally {
      gradle.stopDaemon();
    }
    assertThat(app.runMainClass("app.Main", "build/libs/app.jar"))
        .containsMatch("(?s)de title=Laden.*fr title=Magasin");
  }
}
