package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.l10ngen.builds.GradleAppFactory.ENGLISH_STRINGS_PATH;
import static dev.l10ngen.builds.GradleAppFactory.FRENCH_STRINGS_PATH;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the documentation's snippets in real Gradle builds. Java, Kotlin and Android projects are
 * each built with both DSLs.
 */
class GradleIT {
  private static final String JAR = "build/libs/app.jar";
  private static final String APK = "build/outputs/apk/release/app-release-unsigned.apk";
  private static GradleLauncher gradle;

  private GradleAppFactory apps;

  @BeforeEach
  void start(@TempDir Path folder) {
    apps = new GradleAppFactory(folder);
  }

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

  /**
   * Asserts that an edit, a new key and a deleted locale each show in the next build, and that a
   * build without changes does no work.
   */
  private void assertNeverStale(FixtureApp app, Supplier<String> texts, String... tasks)
      throws IOException {
    assertThat(gradle.build(app, tasks)).contains("no code uses \"old_banner\"");
    assertThat(texts.get()).contains("Boutique");
    assertThat(FileHelpers.readString(app.path("build/reports/l10ngen/index.html")))
        .contains("old_banner");
    assertThat(gradle.build(app, tasks)).containsMatch("(\\d+) actionable tasks: \\1 up-to-date");

    app.replaceFirst(FRENCH_STRINGS_PATH, "Boutique", "Magasin")
        .append(ENGLISH_STRINGS_PATH, "\"cart.empty\" = \"Nothing yet\";\n");
    String edited = gradle.build(app, tasks);
    assertThat(texts.get()).containsMatch("(?s)(?=.*Magasin).*Nothing yet");
    assertThat(edited).contains("no code uses \"old_banner\"");
    assertThat(edited).containsMatch("no use found for 1 key .*\"cart.empty\"");

    app.delete("src/main/resources/fr.lproj")
        .replaceFirst(ENGLISH_STRINGS_PATH, "\"cart.empty\" = \"Nothing yet\";\n", "");
    assertThat(gradle.build(app, tasks)).contains("Reusing configuration cache");
    assertThat(texts.get()).doesNotContainMatch("Magasin|Nothing yet");
  }

  /** Returns a supplier of the content of all compiled tables in an archive. */
  private static Supplier<String> tables(FixtureApp app, String archive) {
    return () -> JarContents.readAllWithPrefix(app.path(archive), "META-INF/l10ngen/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradle", "gradle.kts"})
  void anAnnotatedJavaProject(String extension) throws IOException {
    FixtureApp app =
        apps.createJavaApp(extension)
            .append(
                "build." + extension,
                "l10ngen {\n swiftOutput = file(\"../ios\")\n sources.from(\"src\")\n}\n");

    assertNeverStale(app, tables(app, JAR), "build");
    assertThat(FileHelpers.readString(app.path("../ios/L10n.swift"))).doesNotContain("cart.empty");
    app.replaceFirst("src/main/java/app/Main.java", "FRENCH, 5", "FRENCH, 6");
    assertThat(gradle.build(app, "build", "--info")).contains("Incremental compilation of");
    assertThat(app.runMainClass("app.Main", JAR))
        .isEqualTo("You have 6 apples\nen old_banner=Sale\nen title=Shop\n");

    FixtureApp second = apps.createSecondCheckout(app).delete("../ios");
    assertThat(GradleLauncher.findExecutedTasks(gradle.build(second, "build")))
        .containsExactly("copyL10nSwift", "processResources", "jar");
    assertThat(FileHelpers.readString(second.path("../ios/L10n.swift"))).contains("oldBanner");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradle", "gradle.kts"})
  void aKotlinProject(String extension) throws IOException {
    FixtureApp app =
        apps.createKotlinApp(extension)
            .append(
                "build." + extension,
                DocSnippets.fromBuildToolsPage("kotlin", "src/main/resources/Localizable.strings"));

    assertNeverStale(app, tables(app, JAR), "build");
    Path library =
        FileHelpers.findFiles(
                Prerequisites.projectRoot().resolve("build-tests/target/gradle/caches/modules-2"),
                "kotlin-stdlib-2.4.10.jar")
            .get(0);
    assertThat(app.runMainClass("app.MainKt", JAR, library.toString()))
        .isEqualTo("You have 5 apples\nen title=Shop\n");

    FixtureApp second = apps.createSecondCheckout(app);
    assertThat(GradleLauncher.findExecutedTasks(gradle.build(second, "build")))
        .containsExactly("processResources", "jar");
    assertThat(FileHelpers.readString(second.path("build/generated/l10ngen/swift/L10n.swift")))
        .contains("oldBanner");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradle", "gradle.kts"})
  void anAndroidApp(String extension) throws IOException {
    String block =
        DocSnippets.fromBuildToolsPage("kotlin", "src/main/resources/Localizable.strings");
    FixtureApp app =
        apps.createAndroidApp(extension)
            .append(
                "build." + extension,
                block.replace(
                    "}", DocSnippets.fromBuildToolsPage("kotlin", "convertTo(\"android\")") + "}"))
            .append("src/main/kotlin/app/Main.kt", "val label = R.string.title\n")
            .replaceFirst(
                "src/main/kotlin/app/Main.kt", "import java", "import app.test.R\nimport java");
    Prerequisites.requireTool("aapt2");
    Supplier<String> resources =
        () ->
            ProcessResult.execute(app.root(), "aapt2", "dump", "resources", APK).assertSucceeded();

    assertNeverStale(
        app,
        () -> {
          String both = tables(app, APK).get();
          assertThat(resources.get().contains("Magasin")).isEqualTo(both.contains("Magasin"));
          return both;
        },
        "assembleRelease",
        "checkL10n");

    assertThat(resources.get())
        .containsMatch("string/apples_count\\s+\\(\\) \"You have %1\\$,d apples\"");
    assertThat(
            JarContents.listFiles(app.path(APK)).stream()
                .filter(it -> it.matches("(?i).*(l10ngen/app|lproj|\\.strings).*"))
                .toList())
        .containsExactly(
            "META-INF/l10ngen/app.L10n/en.bin",
            "META-INF/l10ngen/app.L10n/keys.bin",
            "META-INF/l10ngen/app.L10n/locales.bin",
            "META-INF/l10ngen/app.L10n/schema.bin");
    // R8 merges classes as it sees fit, so the mapping need not list any particular one.
    String mapping = FileHelpers.readString(app.path("build/outputs/mapping/release/mapping.txt"));
    assertThat(mapping).containsMatch("(?m)^dev.l10ngen.runtime.\\w+ -> [a-z]\\w*:");
    assertThat(mapping).doesNotContainMatch("(?m)^dev.l10ngen.\\S+ -> dev");
    String second = gradle.build(apps.createSecondCheckout(app), "assembleRelease", "checkL10n");
    assertThat(second).contains(":generateL10n FROM-CACHE");
    assertThat(second).contains(":convertL10nToAndroid FROM-CACHE");
    assertThat(second).contains(":checkL10nTexts FROM-CACHE");
    assertThat(GradleLauncher.findExecutedTasks(second).toString()).doesNotContain("L10n");
  }

  @Test
  void anAndroidAppsOwnResources() throws IOException {
    FixtureApp app =
        apps.createAndroidApp("gradle")
            .delete("src/main/resources")
            .write(
                "src/main/res/values/strings.xml",
                "<resources><string name='sign_in'>Hi %s</string><string name='sign_out'>Bye</string></resources>")
            .write(
                "src/main/res/values-fr/strings.xml",
                "<resources><string name='sign_in'>Salut</string></resources>")
            .write(
                "src/main/kotlin/app/Main.kt",
                "package app\n\nfun main() = println(L10n.signIn(\"Al\"))\n");

    assertThat(gradle.build(app, "checkL10n"))
        .containsMatch("(?s)placeholder-dropped.*no code uses \"sign_out\"");
    gradle.build(
        app.append("build.gradle", DocSnippets.fromAndroidPage("kotlin", "l10ngen {")),
        "assembleDebug");
    assertThat(tables(app, "build/outputs/apk/debug/app-debug.apk").get()).contains("Salut");
  }

  @Test
  void textsThatAnIosAppShares() throws IOException {
    FixtureApp app =
        apps.createJavaApp("gradle")
            .delete("src/main/java/app/package-info.java")
            .append("build.gradle", DocSnippets.fromBuildToolsPage("kotlin", "swiftOutput"));
    FileHelpers.copyFolder(app.path("src/main/resources"), app.path("../ios/Resources"));
    app.delete("src/main/resources")
        .write("../ios/Sources/Banner.swift", "let text = L10n.oldBanner")
        .write("../server/texts/mine.txt", "Mine");

    assertThat(gradle.build(app, "build")).doesNotContain("unused");
    assertThat(FileHelpers.readString(app.path("../ios/Generated/L10n.swift")))
        .contains("oldBanner");
    assertThat(app.listFiles("../server/texts")).contains("messages_fr.properties");

    app.delete("../ios/Resources/fr.lproj").replaceFirst("build.gradle", "sources.from", "// ");
    assertThat(gradle.build(app, "build")).contains("cannot tell which keys are unused");
    assertThat(app.listFiles("../server/texts"))
        .containsExactly("messages.properties", "messages_en.properties", "mine.txt");

    app.append("../ios/Resources/en.lproj/Localizable.strings", "\"broken\" = ;");
    assertThat(gradle.run(app.root(), "build").output())
        .containsMatch("(?s)Localizable.strings:4:\\d+: error: .*L10nGen found 1 error");
  }

  @Test
  void otherTasksMayWriteAmongTheSourcesAndResources() {
    FixtureApp app =
        apps.createJavaApp("gradle")
            .append(
                "build.gradle",
                """
        def stamp = tasks.register('stamp', WriteProperties) { destinationFile = file('build/stamp/stamp.properties'); dependsOn compileJava }
        def model = tasks.register('model', WriteProperties) { destinationFile = file('src/generated/model.xml') }
        sourceSets.main.resources.srcDir('build/stamp')
        processResources.dependsOn stamp, model
        """);

    assertThat(gradle.build(app, "build")).contains("no code uses \"old_banner\"");
    app.write(
        "src/main/java/app/Banner.java",
        "package app;\n\nclass Banner {\n  String text = L10n.oldBanner();\n}\n");
    assertThat(gradle.build(app, "build")).doesNotContain("old_banner");
    app.write("src/test/java/app/Old.java", "package app;\n\nclass Old {}\n");
    assertThat(GradleLauncher.findExecutedTasks(gradle.build(app, "checkL10n")))
        .containsExactly("checkL10nAnnotations");
  }

  @Test
  void optionsParametersAndRoots() throws IOException {
    FixtureApp app =
        apps.createJavaApp("gradle")
            .append("build.gradle", "l10ngen { resourceRoots.from('texts') }\n");
    FileHelpers.copyFolder(app.path("src/main/resources"), app.path("texts"));
    gradle.build(
        app.delete("src/main/resources")
            .replaceFirst("texts/fr.lproj/Localizable.strings", "Boutique", "Magasin"),
        "jar");
    assertThat(app.runMainClass("app.Main", JAR)).contains("fr title=Magasin");

    app.delete("src/main/java/app/package-info.java")
        .append(
            "build.gradle",
            "l10ngen { texts.from('texts'); className = 'app.L10n'; options.put('baseLocale', 'fr'); templateParams.add('publicAccess') }\n");
    gradle.build(app, "jar");
    assertThat(app.runMainClass("app.Main", JAR))
        .containsMatch("(?s)fr title=Magasin.*en title=Shop");
    assertThat(FileHelpers.readString(app.path("build/generated/l10ngen/swift/L10n.swift")))
        .contains("public enum L10n");

    assertThat(
            gradle
                .run(app.replaceFirst("build.gradle", "baseLocale", "base").root(), "jar")
                .output())
        .contains("has no option \"base\"");
  }

  @Test
  void aCheckThatHasNoTextsSaysSo() throws IOException {
    FixtureApp app = apps.createJavaApp("gradle");
    String annotated = gradle.build(app, "checkL10n");
    assertThat(annotated)
        .containsMatch("all findings are listed in file:.*/reports/l10ngen/index.html");
    assertThat(annotated).doesNotContainMatch("SKIPPED|checked nothing");

    app.delete("src/main/java")
        .write("src/main/java/app/Main.java", "package app;\n\nclass Main {}\n");
    FileHelpers.copyFolder(app.path("src/main/resources"), app.path("../texts"));
    assertThat(gradle.build(app.delete("src/main/resources"), "checkL10n"))
        .contains("L10nGen checked nothing");
    assertThat(gradle.build(app, "checkL10n")).contains("L10nGen checked nothing");
    FileHelpers.copyFolder(app.path("../texts"), app.path("src/main/resources"));
    app.write(
            "src/main/java/app/package-info.java",
            "@dev.l10ngen.GenerateL10n(\"Localizable.strings\")\npackage app;\n")
        .append("build.gradle", "l10ngen { options.put('baseLocale', 'fr') }\n");
    assertThat(gradle.run(app.root(), "checkL10n").output())
        .contains("apply only to l10ngen.texts");

    app.append(
            "build.gradle",
            "l10ngen { texts.from('src/main/resources/en.lproj/Localisable.strings') }\n")
        .write("build/en.lproj/Localizable.strings", "");
    assertThat(gradle.run(app.root(), "checkL10n").output())
        .containsMatch(
            "(?s)error: cannot find .*Did you mean \"src/main/resources/Localizable.strings\"");
  }

  @Test
  void anotherProjectOfTheBuildCallsALibrarysClass() throws IOException {
    FixtureApp app =
        apps.createJavaApp("gradle")
            .replaceFirst("build.gradle", "id(\"java\")", "id(\"java-library\")")
            .append("settings.gradle", "include 'server'\n")
            .write(
                "server/build.gradle",
                "plugins { id 'java' }\nrepositories { mavenLocal() }\ndependencies { implementation project(':') }\n")
            .write(
                "server/src/main/java/server/Page.java",
                "package server;\n\nclass Page {\n  Object all = app.L10n.TRANSLATIONS.tables();\n  String text = app.L10n.oldBanner();\n}\n");

    assertThat(gradle.build(app, "build")).doesNotContain("old_banner");
    assertThat(app.listFiles("server/build/classes/java/main/server"))
        .containsExactly("Page.class");
  }

  @Test
  void rulesAndABaseline() {
    FixtureApp app =
        apps.createJavaApp("gradle")
            .append(ENGLISH_STRINGS_PATH, "\"soon\" = \"Soon\";\n")
            .append(
                "build.gradle",
                "l10ngen {\n warningsAsErrors = true\n baseline = file('baseline.json')\n ignore.add('old_*')\n rules.put('unused-key', 'off')\n}\n");

    gradle.build(app, "checkL10n", "-Pl10ngen.updateBaseline");
    gradle.build(app, "build");

    assertThat(FileHelpers.readString(app.path("baseline.json"))).contains("soon");
    assertThat(
            gradle
                .run(app.append(ENGLISH_STRINGS_PATH, "\"later\" = \"Later\";\n").root(), "build")
                .output())
        .containsMatch("error: \"later\" is missing in fr");
  }

  @Test
  void withoutThePlugin() {
    FixtureApp app =
        apps.createJavaApp("gradle")
            .write(
                "build.gradle",
                "apply plugin: 'java'\nrepositories { mavenLocal(); mavenCentral() }\n"
                    + DocSnippets.fromBuildToolsPage("groovy", "annotationProcessor")
                    + "compileJava.options.compilerArgs << '-Al10ngen.findUnused'\n");

    assertThat(gradle.build(app, "jar")).contains("no code uses \"old_banner\"");
    gradle.build(app.replaceFirst(FRENCH_STRINGS_PATH, "Boutique", "Magasin"), "jar");
    assertThat(app.runMainClass("app.Main", JAR)).contains("fr title=Magasin");
  }
}
