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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The documentation's commands, with no build tool. */
class CompilersIT {
  private static final Path JDK = Path.of(System.getProperty("java.home"));

  @TempDir Path folder;

  @Test
  void javacGivesTheSameFilesInAnyFolder() {
    App one = compile(JDK, "one");
    App two = compile(JDK, "elsewhere/two");
    assertThat(one.files("classes"))
        .containsExactly(
            "META-INF/l10ngen/app.L10n/en.bin",
            "META-INF/l10ngen/app.L10n/fr.bin",
            "META-INF/l10ngen/app.L10n/keys.bin",
            "app/L10n$Apples.class",
            "app/L10n.class",
            "app/Main.class",
            "app/package-info.class");
    assertSameFiles(one, two, "classes");
    assertSameFiles(one, two, "generated");
  }

  @Test
  void jdk25() {
    App app = compile(Prerequisites.jdk25(), "25");
    App on17 = compile(JDK, "17");
    assertSameFiles(app, on17, "generated");
    assertSameFiles(app, on17, "classes/META-INF");
  }

  @Test
  void theEclipseCompiler() throws Exception {
    App app = App.copy("basic", folder).withJars();
    Disk.write(
        app.path("lib/ecj.jar"), Disk.bytes(jarOf("org.eclipse.jdt.internal.compiler.batch.Main")));
    // As the Maven plugin does, which must work with this compiler too.
    Files.createDirectories(app.path("l10ngen-status/classes"));
    assertThat(app.shell(JDK, Docs.buildTools("sh", "ecj.jar")).succeeded()).isEmpty();
    assertThat(app.files("classes").toString()).doesNotContain("l10ngen-");
    assertThat(Disk.read(Disk.files(app.path("l10ngen-status"), ".record").get(0)))
        .contains("fr.lproj/Localizable.strings");
    assertThat(app.run("app.Main", "classes")).isEqualTo(App.TEXTS);
  }

  @Test
  void aNamedModuleThatOpensNothingAndItsJlinkImage() {
    App app = App.copy("basic", folder).withJars();
    app.write("src/main/java/module-info.java", Docs.buildTools("java", "module app"));
    assertThat(app.shell(JDK, Docs.buildTools("sh", "jlink")).succeeded()).isEqualTo(App.TEXTS);
    String modules = "classes" + File.pathSeparator + Prerequisites.jar("runtime");
    assertThat(app.java("--module-path", modules, "--module", "app/app.Main")).isEqualTo(App.TEXTS);
  }

  @Test
  void aGroupThatTheFileSystemCannotNameIsAnErrorWithItsKey() {
    App app =
        App.copy("basic", folder)
            .withJars()
            .append("src/main/resources/en.lproj/Localizable.strings", "\"größe.small\" = \"S\";");
    String commands = Docs.buildTools("sh", "java -cp classes");

    assertThat(app.shell(JDK, "export LC_ALL=C\n" + commands).output())
        .containsMatch(
            "(?s)Localizable.strings:3:1: error: \"gr.*e.small\" needs the class.*LANG=C.UTF-8");
    app.shell(JDK, "export LC_ALL=C.UTF-8\n" + commands).succeeded();
  }

  @Test
  void anAppThatR8HasShrunk() throws IOException {
    App app =
        compile(JDK, "app")
            .write(
                "rules.pro",
                "-repackageclasses\n-keep class app.Main { public static void main(java.lang.String[]); }\n");
    Run.of(app.root(), Run.jdkTool("jar"), "cf", "app.jar", "-C", "classes", ".").succeeded();
    Path runtime = Prerequisites.jar("runtime");
    app.write(
        "runtime.pro", Jars.text(runtime, "META-INF/proguard/dev.l10ngen_l10ngen-runtime.pro"));

    app.java(
        "-cp",
        Prerequisites.installed("r8-9.5.29.jar").toString(),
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

    assertThat(Jars.files(app.path("small.jar"))).doesNotContain("app/L10n.class");
    assertThat(app.java("-cp", "small.jar", "app.Main")).isEqualTo(App.TEXTS);
  }

  @Test
  void anAppThatProGuardHasShrunk() throws IOException {
    App app = compile(JDK, "app");
    Path runtime = Prerequisites.jar("runtime");
    app.write(
        "rules.pro",
        Jars.text(runtime, "META-INF/proguard/dev.l10ngen_l10ngen-runtime.pro")
            + """
            -injars classes
            -injars '%s'(!module-info.class)
            -outjars small.jar
            -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
            -repackageclasses
            -keep class app.Main { public static void main(java.lang.String[]); }
            """
                .formatted(runtime));
    app.java("-cp", System.getProperty("java.class.path"), "proguard.ProGuard", "@rules.pro");
    assertThat(Jars.files(app.path("small.jar"))).doesNotContain("app/L10n.class");
    assertThat(app.java("-cp", "small.jar", "app.Main")).isEqualTo(App.TEXTS);
  }

  @Test
  void theNativeImageConfigurationNamesEveryTable() throws IOException {
    String json =
        Jars.text(
            Prerequisites.jar("runtime"),
            "META-INF/native-image/dev.l10ngen/l10ngen-runtime/resource-config.json");
    String pattern =
        json.replaceFirst("(?s).*\"pattern\": \"(.*?)\".*", "$1").replace("\\\\", "\\");
    List<String> resources =
        compile(JDK, "app").files("classes").stream().filter(it -> !it.endsWith(".class")).toList();
    assertThat(resources).isNotEmpty();
    resources.forEach(resource -> assertThat(resource).matches(pattern));
  }

  private App compile(Path jdk, String name) {
    App app = App.copy("basic", folder.resolve(name)).withJars();
    Run run = app.shell(jdk, Docs.buildTools("sh", "java -cp classes"));
    assertThat(run.succeeded()).isEqualTo(App.TEXTS);
    return app;
  }

  private static void assertSameFiles(App one, App two, String below) {
    assertThat(one.files(below)).isNotEmpty();
    assertThat(two.files(below)).isEqualTo(one.files(below));
    for (String file : one.files(below)) {
      assertWithMessage(file)
          .that(Disk.bytes(two.path(below).resolve(file)))
          .isEqualTo(Disk.bytes(one.path(below).resolve(file)));
    }
  }

  private static Path jarOf(String className) throws Exception {
    return Path.of(
        Class.forName(className).getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
