package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests that the Gradle plugin fits builds that do unusual things. Each test is one build with a
 * project for each such thing, in a folder whose name has a comma.
 */
class GradleCompatibilityIT {
  private static final String PLUGINS = "plugins { id 'java'; id 'dev.l10ngen' }\n";
  private static final String REPOSITORIES = "repositories { mavenLocal(); mavenCentral() }\n";
  private static final String GENERATOR =
      """
      def out = layout.buildDirectory.dir('gen').get().asFile
      tasks.register('gen') {
        outputs.dir(out)
        doLast { new File(out, 'Api.java').text = 'package app; class Api {}' }
      }
      """;
  private static final String WRITES_AMONG_RESOURCES =
      """
      processResources.dependsOn tasks.register('stamp', WriteProperties) { destinationFile = file('src/main/resources/stamp.properties') }
      """;

  private static GradleLauncher gradle;
  private final List<String> projects = new ArrayList<>();
  private FixtureApp build;

  @BeforeAll
  static void install() throws IOException {
    Prerequisites.installedTool("gradle/bin/gradle");
    gradle = GradleLauncher.withArtifactsFrom(MavenLauncher.withL10nGen());
  }

  @AfterAll
  static void stop() {
    if (gradle != null) {
      gradle.stopDaemon();
    }
  }

  @BeforeEach
  void createBuild(@TempDir Path folder) {
    build =
        GradleLauncher.writeReadmeBuildScripts(
                new FixtureApp(folder.resolve("Acme, Inc")), "gradle", folder)
            .write(
                "build.gradle",
                "plugins { id 'dev.l10ngen' version '"
                    + MavenLauncher.L10NGEN_VERSION
                    + "' apply false }\n");
  }

  /** Adds a project whose German bundle lacks a key that is named after the project. */
  private FixtureApp addProject(String name, String script) {
    projects.add(name);
    build.append("settings.gradle", "include '" + name + "'\n");
    return new FixtureApp(build.path(name))
        .write("build.gradle", script)
        .write("src/main/resources/messages.properties", "hi=Hi {0}\n" + name + "=Bye\n")
        .write("src/main/resources/messages_de.properties", "hi=Hallo {0}\n");
  }

  private FixtureApp addAnnotatedProject(String name, String script, String classB) {
    return addProject(name, PLUGINS + REPOSITORIES + script + "\n")
        .write(
            "src/main/java/app/package-info.java",
            "@dev.l10ngen.GenerateL10n(\"messages.properties\")\npackage app;\n")
        .write("src/main/java/app/A.java", "package app; class A { String s = L10n.hi(\"x\"); }")
        .write("src/main/java/app/B.java", "package app; " + classB);
  }

  private void assertEachProjectWarnsOnce(String output) {
    for (String name : projects) {
      assertWithMessage("warnings of %s in %s", name, output)
          .that(
              output
                  .lines()
                  .filter(it -> it.contains("\"" + name + "\" is missing in de"))
                  .toList())
          .hasSize(1);
    }
  }

  @Test
  void annotatedProjectsKeepTheirCompilersSettings() throws IOException {
    addAnnotatedProject(
        "generated",
        GENERATOR + "sourceSets.main.java.srcDir(out)\ncompileJava.dependsOn('gen')",
        "class B { Api api; }");
    addAnnotatedProject(
        "arguments",
        "compileJava.options.compilerArgs += ['--add-modules', 'jdk.incubator.vector']",
        "import jdk.incubator.vector.IntVector; class B { IntVector v; }");
    addAnnotatedProject(
        "strict",
        "tasks.withType(JavaCompile).configureEach { options.release = 11; options.compilerArgs += ['-Xlint:all', '-Werror'] }",
        "@B.Mark class B { @interface Mark {} }");
    addAnnotatedProject("modular", "", "class B { java.sql.Date date; }")
        .write(
            "src/main/java/module-info.java",
            "module app { requires static dev.l10ngen.annotations; requires dev.l10ngen.runtime; requires java.sql; }");
    FixtureApp provided =
        addAnnotatedProject(
            "provided",
            """
            class Arguments implements CommandLineArgumentProvider {
              Iterable<String> asArguments() { ['-encoding', 'ISO-8859-1', '-Werror', '-Al10ngen.rules=unused-key=off'] }
            }
            compileJava.options.compilerArgumentProviders.add(new Arguments())
            l10ngen { report = file('out/a, b.json') }
            """,
            "");
    FileHelpers.write(
        provided.path("src/main/java/app/B.java"),
        "package app; class B { int caf\u00e9; }".getBytes(StandardCharsets.ISO_8859_1));
    addAnnotatedProject(
        "processors",
        """
        dependencies { compileOnly 'com.google.auto.value:auto-value-annotations:1.11.0'; annotationProcessor 'com.google.auto.value:auto-value:1.11.0' }
        compileJava.options.compilerArgs += ['-processor', 'com.google.auto.value.processor.AutoValueProcessor']
        """,
        "@com.google.auto.value.AutoValue abstract class B { B b = new AutoValue_B(); }");
    addAnnotatedProject(
            "late",
            GENERATOR
                + WRITES_AMONG_RESOURCES
                + "gradle.projectsEvaluated { compileJava.source(tasks.named('gen')); sourceSets.main.resources.srcDir('texts') }",
            "@dev.l10ngen.GenerateL10n(value = \"mail.properties\", className = \"Mail\") class B { Api api; String s = Mail.subject(); }")
        .write("texts/mail.properties", "subject=Hello\n");

    assertEachProjectWarnsOnce(gradle.build(build, "build", "--continue"));

    for (String name : projects) {
      assertThat(
              JarContents.readAllWithPrefix(
                  build.path(name + "/build/libs/" + name + ".jar"), "META-INF/l10ngen/"))
          .contains("Hallo");
    }
    String report = FileHelpers.readString(provided.path("out/a, b.json"));
    assertThat(report).contains("\"file\": \"src/main/resources/messages");
    assertThat(report).doesNotContain("unused-key");

    // Without the check, the compiler prints the warnings, and -Werror does not count them.
    projects.forEach(
        name -> build.append(name + "/src/main/resources/messages.properties", "# Edited\n"));
    assertEachProjectWarnsOnce(gradle.build(build, "classes"));
  }

  @Test
  void aProjectThatDoesNotUseL10nGenGetsOnlyTheCheck() {
    String javaCode = "package app; @A.Mark class A { @interface Mark {} }";
    addProject(
            "bare",
            PLUGINS
                + WRITES_AMONG_RESOURCES
                + "compileJava.options.compilerArgs += ['-Xlint:all', '-Werror']\n")
        .write("src/main/java/app/A.java", javaCode)
        .write("src/main/resources/en.lproj/Broken.strings", "\"a\" = ;\n");
    addProject("locked", PLUGINS + REPOSITORIES + "dependencyLocking { lockAllConfigurations() }\n")
        .write("src/main/java/app/A.java", javaCode)
        .write("gradle.lockfile", "empty=annotationProcessor,compileClasspath,runtimeClasspath\n");
    addProject(
        "own", "plugins { id 'dev.l10ngen' }\ntasks.register('clean')\ntasks.register('check')\n");
    addProject(
        "early",
        """
        plugins { id 'dev.l10ngen' }
        l10ngen { texts.from('src/main/resources/messages.properties') }
        tasks.named('check') { doLast { println 'The script has found the check task.' } }
        """);
    addProject(
        "texts",
        PLUGINS
            + REPOSITORIES
            + WRITES_AMONG_RESOURCES
            + "l10ngen { texts.from('src/main/resources/messages.properties'); className = 'app.L10n' }\n");

    String output = gradle.build(build, "check", "--continue");

    assertEachProjectWarnsOnce(output);
    assertThat(output).contains("The script has found the check task.");
    assertThat(output).containsMatch("(?s)Broken.strings:1:.*some of these findings are errors");
    assertThat(gradle.run(build.root(), ":bare:checkL10n").output())
        .contains("L10nGen found 1 error");
  }

  @Test
  void theFoldersOfAndroidAndKotlinMultiplatformAreChecked() {
    String base = "<resources><string name='hello'>Hello %1$s</string></resources>";
    String sound = base.replace("Hello", "Hallo");
    String script = "plugins { id 'base'; id 'dev.l10ngen' }\n";
    List<String> translations =
        List.of(
            "found/src/demo/res/values-de/strings.xml",
            "found/src/commonMain/composeResources/values-de/strings.xml",
            "found/src/commonMain/moko-resources/de/strings.xml",
            "found/src/jvmMain/resources/MR/de/strings.xml",
            "moko/src/commonMain/moko-resources/de/strings.xml",
            "flavor/src/main/res/values-de/strings.xml");
    translations.forEach(
        it ->
            build
                .write(it, sound)
                .write(
                    it.replace("values-de", "values")
                        .replace("/de/", "/base/")
                        .replace("demo", "main"),
                    base));
    build
        .append("settings.gradle", "include 'found', 'moko', 'flavor'\n")
        .write("found/build.gradle", script)
        .write(
            "moko/build.gradle",
            script
                + "l10ngen { texts.from('src/commonMain/moko-resources/base/strings.xml'); className = 'a.L10n' }")
        .write(
            "flavor/build.gradle",
            script
                + "l10ngen { texts.from('src/paid/res/values/strings.xml'); className = 'a.L10n' }")
        .write("flavor/src/paid/res/values/strings.xml", base.replace("Hello", "Welcome"));
    assertThat(gradle.build(build, "check", "generateL10n")).doesNotContain("placeholder-mismatch");

    translations.forEach(it -> build.write(it, sound.replace("%1$s", "%1$s %2$s")));
    String output = gradle.build(build, "check", "generateL10n");

    for (String file : translations) {
      assertThat(output).containsMatch(file + ":1:.*placeholder-mismatch");
    }
    assertThat(output).doesNotContain("generateL10n UP-TO-DATE");
  }

  @Test
  void thePluginUsesNothingThatGradleHasDeprecated() {
    addAnnotatedProject("annotated", "", "class B {}");
    addProject(
        "texts",
        PLUGINS
            + REPOSITORIES
            + "l10ngen { texts.from('src/main/resources'); className = 'app.L10n' }\n");
    addProject("unused", PLUGINS);
    // Gradle warns of some calls only if it runs without the configuration cache.
    for (String task : List.of("classes", "check")) {
      assertThat(gradle.build(build, task, "--no-configuration-cache", "--warning-mode", "fail"))
          .contains("BUILD SUCCESSFUL");
    }
  }

  @Test
  void theFirstAnnotationTakesEffectDespiteTheConfigurationCache() {
    FixtureApp app =
        addProject("app", PLUGINS + REPOSITORIES)
            .write("src/main/java/app/A.java", "package app; class A {}");
    gradle.build(build, "build");
    app.write("src/main/java/app/A.java", "package app; class A { int edited; }");
    assertThat(gradle.build(build, "build")).contains("Reusing configuration cache");

    app.write(
        "src/main/java/app/A.java",
        "package app; @dev.l10ngen.GenerateL10n(\"messages.properties\") class A { String s = L10n.hi(\"x\"); }");

    assertEachProjectWarnsOnce(gradle.build(build, "build"));
    assertThat(app.listFiles("build/classes/java/main/app")).contains("L10n.class");
  }
}
