package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests cloning, installing and deploying L10nGen, and then using it in another project. The local
 * repository has no L10nGen artifacts at the start.
 */
class PublishingIT {
  @TempDir static Path folder;
  private static MavenLauncher installed;
  private static MavenLauncher deployed;

  @BeforeAll
  static void installOneCloneAndDeployAnother() throws IOException {
    Prerequisites.requireTool("git");
    Prerequisites.require(
        Files.exists(Prerequisites.projectRoot().resolve(".git")), "a git checkout");
    String url = commitWorkingTree().toUri().toString();
    git(folder, "clone", url, "one");
    git(folder, "clone", url, "two");

    installed = MavenLauncher.withoutL10nGen();
    installed.run(folder.resolve("one"), "install", "-Dmaven.test.skip").assertSucceeded();

    deployed = new MavenLauncher(folder.resolve("deployed"));
    MavenLauncher.withoutL10nGen()
        .run(
            folder.resolve("two"),
            "deploy",
            "-Dmaven.test.skip",
            "-DaltDeploymentRepository=team::" + deployed.repository().toUri())
        .assertSucceeded();
  }

  /**
   * Commits a copy of the working tree to a new repository, so that uncommitted edits are tested
   * too.
   */
  private static Path commitWorkingTree() {
    Path origin = folder.resolve("origin");
    Path root = Prerequisites.projectRoot();
    for (String file :
        git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
      if (Files.isRegularFile(root.resolve(file))) {
        FileHelpers.write(origin.resolve(file), FileHelpers.readBytes(root.resolve(file)));
      }
    }
    git(origin, "init");
    git(origin, "add", "--all");
    git(
        origin,
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-m",
        "Test");
    return origin;
  }

  private static String git(Path in, String... arguments) {
    return ProcessResult.execute(
            in, Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new))
        .assertSucceeded();
  }

  @Test
  void theReadmeSnippetWorksAfterInstall() {
    FixtureApp app = FixtureApp.copyOf("basic", folder.resolve("after-install"));
    installed.run(app.root(), "package").assertSucceeded();
    assertThat(
            app.runJava(
                "-cp",
                "target/app-1.jar" + File.pathSeparator + installed.artifactFile("runtime", ".jar"),
                "app.Main"))
        .isEqualTo(FixtureApp.EXPECTED_OUTPUT);
  }

  @Test
  void theReadmeSnippetWorksAfterDeploy() throws IOException {
    FixtureApp app = FixtureApp.copyOf("basic", folder.resolve("after-deploy"));
    String repositories =
        DocSnippets.fromReadme("xml", "<pluginRepositories>")
            .replace("file:///srv/maven", deployed.repository().toUri().toString());
    app.replaceFirst("pom.xml", "</project>", repositories + "</project>");
    MavenLauncher user = MavenLauncher.withoutL10nGen();
    user.run(app.root(), "package").assertSucceeded();
    assertThat(
            app.runJava(
                "-cp",
                "target/app-1.jar" + File.pathSeparator + user.artifactFile("runtime", ".jar"),
                "app.Main"))
        .isEqualTo(FixtureApp.EXPECTED_OUTPUT);
  }

  @Test
  void theReadmesGradleLinesWorkAfterEither() throws IOException {
    GradleLauncher local = GradleLauncher.withArtifactsFrom(installed);
    FixtureApp one =
        GradleLauncher.writeReadmeBuildScripts(
            FixtureApp.copyOf("basic", folder.resolve("gradle-one")), "gradle.kts", folder);
    FixtureApp two =
        GradleLauncher.writeReadmeBuildScripts(
            FixtureApp.copyOf("basic", folder.resolve("gradle-two")),
            "gradle",
            folder.resolve("other"));
    String repository =
        DocSnippets.fromReadme("kotlin", "file:///srv/maven")
            .strip()
            .replace("file:///srv/maven", deployed.repository().toUri().toString());
    Stream.of("settings.gradle", "build.gradle")
        .forEach(it -> two.replaceFirst(it, "mavenLocal()", repository));

    local.build(one, "jar", "--no-daemon");
    local.build(two, "jar", "--no-daemon");

    assertThat(one.runMainClass("app.Main", "build/libs/app.jar"))
        .isEqualTo(FixtureApp.EXPECTED_OUTPUT);
    assertThat(two.runMainClass("app.Main", "build/libs/app.jar"))
        .isEqualTo(FixtureApp.EXPECTED_OUTPUT);
  }

  @Test
  void theArchiveHoldsTheCommandLine() throws IOException {
    Prerequisites.requireTool("unzip");
    Path archive = installed.artifactFile("processor", "-cli.zip");
    String home = "l10ngen-" + MavenLauncher.L10NGEN_VERSION + "/";
    FixtureApp app = FixtureApp.copyOf("basic", folder.resolve("with an archive"));
    ProcessResult.execute(app.root(), "unzip", archive.toString()).assertSucceeded();

    String swift =
        ProcessResult.execute(
                app.root(),
                "env",
                "L10NGEN_CACHE=",
                home + "l10ngen",
                "strings",
                "src/main/resources/en.lproj")
            .assertSucceeded();

    assertThat(swift).contains("enum Apples");
    assertThat(app.listFiles(home))
        .containsExactly(
            "LICENSE",
            "NOTICE",
            "l10ngen",
            "l10ngen.cmd",
            "l10ngen-processor-" + MavenLauncher.L10NGEN_VERSION + ".jar");
    assertThat(JarContents.readText(archive, home + "l10ngen.cmd")).startsWith("@echo off\r\n");
    assertThat(JarContents.readText(archive, home + "l10ngen.cmd"))
        .contains("%~dp0l10ngen-processor-" + MavenLauncher.L10NGEN_VERSION + ".jar");
  }

  @Test
  void theWrapperFetchesMavenAndRunsIt() {
    String home = "MAVEN_USER_HOME=" + folder.resolve("wrapper");

    assertThat(
            ProcessResult.execute(Prerequisites.projectRoot(), "env", home, "./mvnw", "--version")
                .assertSucceeded())
        .contains("Apache Maven 3.9.16");
  }

  @Test
  void jarsAreReproducibleAndComeWithSourcesAndJavadoc() throws IOException {
    for (String module : MavenLauncher.PUBLISHED_MODULES) {
      for (String suffix : List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar")) {
        assertWithMessage("first byte that differs in %s%s", module, suffix)
            .that(
                Files.mismatch(
                    installed.artifactFile(module, suffix), deployed.artifactFile(module, suffix)))
            .isEqualTo(-1);
      }
      assertThat(JarContents.listFiles(installed.artifactFile(module, "-sources.jar")).toString())
          .contains(".java");
      assertThat(JarContents.listFiles(installed.artifactFile(module, "-javadoc.jar")))
          .contains("index.html");
    }
  }

  @Test
  void onlyTheProductIsPublished() {
    assertThat(deployed.repository().resolve("dev/l10ngen").toFile().list())
        .asList()
        .containsExactly(
            "l10ngen-parent",
            "l10ngen-annotations",
            "l10ngen-runtime",
            "l10ngen-overrides",
            "l10ngen-spring",
            "l10ngen-core",
            "l10ngen-processor",
            "l10ngen-maven-plugin",
            "l10ngen-gradle-plugin",
            "dev.l10ngen.gradle.plugin");
  }
}
