package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a git URL to a project elsewhere, with no L10nGen in the local repository at the start. */
class PublishingIT {
  @TempDir static Path folder;
  private static Maven installed;
  private static Maven deployed;

  @BeforeAll
  static void installOneCloneAndDeployAnother() throws IOException {
    Prerequisites.requireTool("git");
    Prerequisites.require(Files.exists(Prerequisites.root().resolve(".git")), "a git checkout");
    String url = commitWorkingTree().toUri().toString();
    git(folder, "clone", url, "one");
    git(folder, "clone", url, "two");

    installed = Maven.withoutL10nGen();
    installed.run(folder.resolve("one"), "install", "-Dmaven.test.skip").succeeded();

    deployed = new Maven(folder.resolve("deployed"));
    Maven.withoutL10nGen()
        .run(
            folder.resolve("two"),
            "deploy",
            "-Dmaven.test.skip",
            "-DaltDeploymentRepository=team::" + deployed.repository().toUri())
        .succeeded();
  }

  /** So that edits which are not yet committed are tested too. */
  private static Path commitWorkingTree() {
    Path origin = folder.resolve("origin");
    Path root = Prerequisites.root();
    for (String file :
        git(root, "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
      if (Files.isRegularFile(root.resolve(file))) {
        Disk.write(origin.resolve(file), Disk.bytes(root.resolve(file)));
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
    return Run.of(in, Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new))
        .succeeded();
  }

  @Test
  void theReadmeSnippetWorksAfterInstall() {
    App app = App.copy("basic", folder.resolve("after-install"));
    installed.run(app.root(), "package").succeeded();
    assertThat(
            app.java(
                "-cp",
                "target/app-1.jar" + File.pathSeparator + installed.file("runtime", ".jar"),
                "app.Main"))
        .isEqualTo(App.TEXTS);
  }

  @Test
  void theReadmeSnippetWorksAfterDeploy() throws IOException {
    App app = App.copy("basic", folder.resolve("after-deploy"));
    String repositories =
        Docs.buildTools("xml", "<pluginRepositories>")
            .replace("file:///srv/maven", deployed.repository().toUri().toString());
    app.edit("pom.xml", "</project>", repositories + "</project>");
    Maven user = Maven.withoutL10nGen();
    user.run(app.root(), "package").succeeded();
    assertThat(
            app.java(
                "-cp",
                "target/app-1.jar" + File.pathSeparator + user.file("runtime", ".jar"),
                "app.Main"))
        .isEqualTo(App.TEXTS);
  }

  @Test
  void theReadmesGradleLinesWorkAfterEither() throws IOException {
    Gradle local = Gradle.with(installed);
    App one =
        Gradle.withReadmeLines(
            App.copy("basic", folder.resolve("gradle-one")), "gradle.kts", folder);
    App two =
        Gradle.withReadmeLines(
            App.copy("basic", folder.resolve("gradle-two")), "gradle", folder.resolve("other"));
    String repository =
        Docs.buildTools("kotlin", "file:///srv/maven")
            .strip()
            .replace("file:///srv/maven", deployed.repository().toUri().toString());
    Stream.of("settings.gradle", "build.gradle")
        .forEach(it -> two.edit(it, "mavenLocal()", repository));

    local.build(one, "jar", "--no-daemon");
    local.build(two, "jar", "--no-daemon");

    assertThat(one.run("app.Main", "build/libs/app.jar")).isEqualTo(App.TEXTS);
    assertThat(two.run("app.Main", "build/libs/app.jar")).isEqualTo(App.TEXTS);
  }

  @Test
  void theArchiveHoldsTheCommandLine() throws IOException {
    Prerequisites.requireTool("unzip");
    Path archive = installed.file("processor", "-cli.zip");
    String home = "l10ngen-" + Maven.VERSION + "/";
    App app = App.copy("basic", folder.resolve("with an archive"));
    Run.of(app.root(), "unzip", archive.toString()).succeeded();

    String swift =
        Run.of(
                app.root(),
                "env",
                "L10NGEN_CACHE=",
                home + "l10ngen",
                "strings",
                "src/main/resources/en.lproj")
            .succeeded();

    assertThat(swift).contains("enum Apples");
    assertThat(app.files(home))
        .containsExactly(
            "LICENSE",
            "NOTICE",
            "l10ngen",
            "l10ngen.cmd",
            "l10ngen-processor-" + Maven.VERSION + ".jar");
    assertThat(Jars.text(archive, home + "l10ngen.cmd")).startsWith("@echo off\r\n");
    assertThat(Jars.text(archive, home + "l10ngen.cmd"))
        .contains("%~dp0l10ngen-processor-" + Maven.VERSION + ".jar");
  }

  @Test
  void theWrapperFetchesMavenAndRunsIt() {
    String home = "MAVEN_USER_HOME=" + folder.resolve("wrapper");

    assertThat(Run.of(Prerequisites.root(), "env", home, "./mvnw", "--version").succeeded())
        .contains("Apache Maven 3.9.16");
  }

  @Test
  void jarsAreReproducibleAndComeWithSourcesAndJavadoc() throws IOException {
    for (String module : Maven.PUBLISHED) {
      for (String ending : List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar")) {
        assertWithMessage("first byte that differs in %s%s", module, ending)
            .that(Files.mismatch(installed.file(module, ending), deployed.file(module, ending)))
            .isEqualTo(-1);
      }
      assertThat(Jars.files(installed.file(module, "-sources.jar")).toString()).contains(".java");
      assertThat(Jars.files(installed.file(module, "-javadoc.jar"))).contains("index.html");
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
            "l10ngen-spring",
            "l10ngen-processor",
            "l10ngen-maven-plugin",
            "l10ngen-gradle-plugin",
            "dev.l10ngen.gradle.plugin");
  }
}
