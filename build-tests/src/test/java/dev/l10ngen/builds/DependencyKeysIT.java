package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that Maven and Gradle tell the check which keys a project's libraries define, with no
 * setting for it.
 */
class DependencyKeysIT {
  /**
   * Hamcrest's manifest has this attribute, and it stands in for a message that the app overrides.
   */
  private static final String LIBRARY_KEY = "Implementation-Vendor";

  @TempDir Path folder;

  private static FixtureApp withTexts(FixtureApp app) {
    String texts =
        "Implementation-A=A\nImplementation-B=B\nImplementation-C=C\nImplementation-Old=D\n"
            + LIBRARY_KEY
            + "=E\n";
    return app.write("src/main/resources/shop.properties", texts)
        .write(
            "src/main/java/shop/Shop.java",
            "package shop;\n@dev.l10ngen.GenerateL10n(\"shop.properties\")\nclass Shop { String[] keys = {\"Implementation-A\", \"Implementation-B\", \"Implementation-C\"}; }");
  }

  private static void assertOnlyTheOldKeyIsUnused(String output) {
    assertThat(output).contains("no code uses \"Implementation-Old\"");
    assertThat(output).doesNotContain(LIBRARY_KEY);
  }

  @Test
  void maven() throws IOException {
    FixtureApp app =
        withTexts(FixtureApp.copyOf("basic", folder.resolve("Acme, Inc")))
            .replaceFirst(
                "pom.xml",
                "<dependencies>",
                "<dependencies><dependency><groupId>org.hamcrest</groupId><artifactId>hamcrest-core</artifactId><version>1.3</version></dependency>")
            .configureCompiler(
                "<compilerArgs><arg>-Al10ngen.sources=${project.basedir}/src</arg><arg>-Al10ngen.resourceRoots=${project.basedir}/src/main/resources,${project.basedir}/absent</arg></compilerArgs>");
    assertOnlyTheOldKeyIsUnused(
        MavenLauncher.withL10nGen().run(app.root(), "compile").assertSucceeded());
  }

  @Test
  void gradle() throws IOException {
    Prerequisites.installedTool("gradle/bin/gradle");
    FixtureApp app =
        withTexts(
                GradleLauncher.writeReadmeBuildScripts(
                    new FixtureApp(folder.resolve("app")), "gradle", folder))
            .append(
                "build.gradle", "dependencies { runtimeOnly 'org.hamcrest:hamcrest-core:1.3' }\n");
    GradleLauncher gradle = GradleLauncher.withArtifactsFrom(MavenLauncher.withL10nGen());
    try {
      assertOnlyTheOldKeyIsUnused(gradle.build(app, "checkL10n"));
    } finally {
      gradle.stopDaemon();
    }
  }
}
