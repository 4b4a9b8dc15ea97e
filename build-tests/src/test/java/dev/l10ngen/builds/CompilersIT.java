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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the documentation's commands for compilers and shrinkers, without a build tool. */
class CompilersIT {
  private static final Path JDK = Path.of(System.getProperty("java.home"));

  @TempDir Path folder;

  @Test
  void javacGivesTheSameFilesInAnyFolder() {
    FixtureApp one = compile(JDK, "one");
    FixtureApp two = compile(JDK, "elsewhere/two");
    assertThat(one.listFiles("classes"))
        .containsExactly(
            "META-INF/l10ngen/app.L10n/en.bin",
            "META-INF/l10ngen/app.L10n/fr.bin",
            "META-INF/l10ngen/app.L10n/keys.bin",
            "META-INF/l10ngen/app.L10n/locales.bin",
            "META-INF/l10ngen/app.L10n/schema.bin",
            "app/L10n$Apples.class",
            "app/L10n.class",
            "app/Main.class",
            "app/package-info.class");
    assertSameFiles(one, two, "classes");
    assertSameFiles(one, two, "generated");
  }

  @Test
  void jdk25() {
    FixtureApp app = compile(Prerequisites.jdk25Home(), "25");
    FixtureApp on17 = compile(JDK, "17");
    assertSameFiles(app, on17, "generated");
    assertSameFiles(app, on17, "classes/META-INF");
  }

  @Test
  void theEclipseCompiler() throws Exception {
    FixtureApp app = FixtureApp.copyOf("basic", folder).withJars();
    FileHelpers.write(
        app.path("lib/ecj.jar"),
        FileHelpers.readBytes(jarOf("org.eclipse.jdt.internal.compiler.batch.Main")));
    // The Maven plugin creates this folder, and must work with this compiler too.
    Files.createDirectories(app.path("l10ngen-status/classes"));
    assertThat(app.runShell(JDK, DocSnippets.fromBuildToolsPage("sh", "ecj.jar")).assertSucceeded())
        .isEmpty();
    assertThat(app.listFiles("classes").toString()).doesNotContain("l10ngen-");
    assertThat(
            FileHelpers.readString(
                FileHelpers.findFiles(app.path("l10ngen-status"), ".record").get(0)))
        .contains("fr.lproj/Localizable.strings");
    assertThat(app.runMainClass("app.Main", "classes")).isEqualTo(FixtureApp.EXPECTED_OUTPUT);
  }

  @Test
  void aNamedModuleThatOpensNothingAndItsJlinkImage() {
    FixtureApp app = FixtureApp.copyOf("basic", folder).withJars();
    app.write(
        "src/main/java/module-info.java", DocSnippets.fromBuildToolsPage("java", "module app"));
    assertThat(app.runShell(JDK, DocSnippets.fromBuildToolsPage("sh", "jlink")).assertSucceeded())
        .isEqualTo(FixtureApp.EXPECTED_OUTPUT);
    String modules = "classes" + File.pathSeparator + Prerequisites.moduleJar("runtime");
    assertThat(app.runJava("--module-path", modules, "--module", "app/app.Main"))
        .isEqualTo(FixtureApp.EXPECTED_OUTPUT);
  }

  @Test
  void aGroupThatTheFileSystemCannotNameIsAnErrorWithItsKey() {
    FixtureApp app =
        FixtureApp.copyOf("basic", folder)
            .withJars()
            .append("src/main/resources/en.lproj/Localizable.strings", "\"größe.small\" = \"S\";");
    String commands = DocSnippets.fromBuildToolsPage("sh", "java -cp classes");

    assertThat(app.runShell(JDK, "export LC_ALL=C\n" + commands).output())
        .containsMatch(
            "(?s)Localizable.strings:3:1: error: \"gr.*e.small\" needs the class.*LANG=C.UTF-8");
    app.runShell(JDK, "export LC_ALL=C.UTF-8\n" + commands).assertSucceeded();
  }

  @Test
  void anAppThatR8HasShrunk() throws IOException {
    FixtureApp app =
        compile(JDK, "app")
            .write(
                "rules.pro",
                "-repackageclasses\n-keep class app.Main { public static void main(java.lang.String[]); }\n");
    ProcessResult.execute(
            app.root(), ProcessResult.jdkToolPath("jar"), "cf", "app.jar", "-C", "classes", ".")
        .assertSucceeded();
    Path runtime = Prerequisites.moduleJar("runtime");
    app.write(
        "runtime.pro",
        JarContents.readText(runtime, "META-INF/proguard/dev.l10ngen_l10ngen-runtime.pro"));

    app.runJava(
        "-cp",
        Prerequisites.installedTool("r8-9.5.29.jar").toString(),
        "com.android.tools.r8.R8",
        "--release",
        "--classfile",
        "--lib",
        JDK.toString(),
        "--pg-conf",
        "rules.pro",
        "--pg-conf",
        "runtime.pro",
        "--output",
        "small.jar",
        "app.jar",
        runtime.toString());

    assertThat(JarContents.listFiles(app.path("small.jar"))).doesNotContain("app/L10n.class");
    assertThat(app.runJava("-cp", "small.jar", "app.Main")).isEqualTo(FixtureApp.EXPECTED_OUTPUT);
  }

  @Test
  void anAppThatProGuardHasShrunk() throws IOException {
    FixtureApp app = compile(JDK, "app");
    Path runtime = Prerequisites.moduleJar("runtime");
    app.write(
        "rules.pro",
        JarContents.readText(runtime, "META-INF/proguard/dev.l10ngen_l10ngen-runtime.pro")
            + """
            -injars classes
            -injars '%s'(!module-info.class)
            -outjars small.jar
            -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
            -repackageclasses
            -keep class app.Main { public static void main(java.lang.String[]); }
            """
                .formatted(runtime));
    app.runJava("-cp", System.getProperty("java.class.path"), "proguard.ProGuard", "@rules.pro");
    assertThat(JarContents.listFiles(app.path("small.jar"))).doesNotContain("app/L10n.class");
    assertThat(app.runJava("-cp", "small.jar", "app.Main")).isEqualTo(FixtureApp.EXPECTED_OUTPUT);
  }

  @Test
  void theNativeImageConfigurationNamesEveryTable() throws IOException {
    String json =
        JarContents.readText(
            Prerequisites.moduleJar("runtime"),
            "META-INF/native-image/dev.l10ngen/l10ngen-runtime/resource-config.json");
    String pattern =
        json.replaceFirst("(?s).*\"pattern\": \"(.*?)\".*", "$1").replace("\\\\", "\\");
    List<String> resources =
        compile(JDK, "app").listFiles("classes").stream()
            .filter(it -> !it.endsWith(".class"))
            .toList();
    assertThat(resources).isNotEmpty();
    resources.forEach(resource -> assertThat(resource).matches(pattern));
  }

  private FixtureApp compile(Path jdk, String name) {
    FixtureApp app = FixtureApp.copyOf("basic", folder.resolve(name)).withJars();
    ProcessResult run = app.runShell(jdk, DocSnippets.fromBuildToolsPage("sh", "java -cp classes"));
    assertThat(run.assertSucceeded()).isEqualTo(FixtureApp.EXPECTED_OUTPUT);
    return app;
  }

  private static void assertSameFiles(FixtureApp one, FixtureApp two, String below) {
    assertThat(one.listFiles(below)).isNotEmpty();
    assertThat(two.listFiles(below)).isEqualTo(one.listFiles(below));
    for (String file : one.listFiles(below)) {
      assertWithMessage(file)
          .that(FileHelpers.readBytes(two.path(below).resolve(file)))
          .isEqualTo(FileHelpers.readBytes(one.path(below).resolve(file)));
    }
  }

  private static Path jarOf(String className) throws Exception {
    return Path.of(
        Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
