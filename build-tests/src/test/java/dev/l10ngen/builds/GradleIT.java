package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The documentation's lines in real Gradle builds. Java, Kotlin and Android each meet both DSLs.
 */
class GradleIT {
  private static final String ENGLISH = "src/main/resources/en.lproj/Localizable.strings";
  private static final String FRENCH = "src/main/resources/fr.lproj/Localizable.strings";
  private static final String JAR = "build/libs/app.jar";
  private static final String APK = "build/outputs/apk/release/app-release-unsigned.apk";
  private static final String KOTLIN =
      """
      package app

      import java.util.Locale

      fun main() {
        println(L10n.Apples.count(Locale.FRENCH, 5))
        L10n.TRANSLATIONS.locales().forEach { println("$it title=${L10n.title(it)}") }
      }
      """;

  private static Gradle gradle;

  @TempDir Path folder;

  @BeforeAll
  static void install() throws IOException {
    Prerequisites.installed("gradle/bin/gradle");
    gradle = Gradle.with(Maven.withL10nGen());
  }

  @AfterAll
  static void stop() {
    if (gradle != null) {
      gradle.stop();
    }
  }

  private App app(String ending) {
    App app = Gradle.withReadmeLines(App.copy("basic", folder.resolve("one/app")), ending, folder);
    app.write(
        "src/main/java/app/Screen.java",
        "package app;\n\nclass Screen {\n  String name = L10n.title();\n}\n");
    return app.append(ENGLISH, "\"old_banner\" = \"Sale\";\n")
        .append(FRENCH, "\"old_banner\" = \"Soldes\";\n");
  }

  private App inKotlin(App app) throws IOException {
    return app.delete("src/main/java").write("src/main/kotlin/app/Main.kt", KOTLIN);
  }

  /** The same files in another folder, with nothing built. */
  private App secondCheckout(App app) throws IOException {
    App copy = new App(Disk.copy(app.root().getParent(), folder.resolve("two")).resolve("app"));
    return copy.delete("build").delete(".gradle");
  }

  /** Another plugin in place of "java", named by its artifact so that it needs no marker. */
  private static App withPlugin(App app, String ending, String id, String artifact) {
    return app.edit("build." + ending, "id(\"java\")", "id(\"" + id + "\")")
        .edit(
            "settings." + ending,
            "gradlePluginPortal() }",
            "google() }\n resolutionStrategy { eachPlugin { if (requested.id.id == \""
                + id
                + "\") useModule(\""
                + artifact
                + "\") } }");
  }

  /**
   * An edit, a new key and a deleted locale each show in the next build, and no change builds
   * nothing.
   */
  private void assertNeverStale(App app, Supplier<String> texts, String... tasks)
      throws IOException {
    assertThat(gradle.build(app, tasks)).contains("no code uses \"old_banner\"");
    assertThat(texts.get()).contains("Boutique");
    assertThat(Disk.read(app.path("build/reports/l10ngen/index.html"))).contains("old_banner");
    assertThat(gradle.build(app, tasks)).containsMatch("(\\d+) actionable tasks: \\1 up-to-date");

    app.edit(FRENCH, "Boutique", "Magasin").append(ENGLISH, "\"cart.empty\" = \"Nothing yet\";\n");
    String edited = gradle.build(app, tasks);
    assertThat(texts.get()).containsMatch("(?s)(?=.*Magasin).*Nothing yet");
    assertThat(
            Pattern.compile("no code uses \"(.*?)\"")
                .matcher(edited)
                .results()
                .map(it -> it.group(1))
                .distinct()
                .toList())
        .containsExactly("old_banner", "cart.empty");

    app.delete("src/main/resources/fr.lproj")
        .edit(ENGLISH, "\"cart.empty\" = \"Nothing yet\";\n", "");
    assertThat(gradle.build(app, tasks)).contains("Reusing configuration cache");
    assertThat(texts.get()).doesNotContainMatch("Magasin|Nothing yet");
  }

  /** All that the compiled tables in an archive hold. */
  private static Supplier<String> tables(App app, String archive) {
    return () -> Jars.texts(app.path(archive), "META-INF/l10ngen/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradle", "gradle.kts"})
  void anAnnotatedJavaProject(String ending) throws IOException {
    App app =
        app(ending)
            .append(
                "build." + ending,
                "l10ngen {\n swiftOutput = file(\"../ios\")\n sources.from(\"src\")\n}\n");

    assertNeverStale(app, tables(app, JAR), "build");
    assertThat(Disk.read(app.path("../ios/L10n.swift"))).doesNotContain("cart.empty");
    app.edit("src/main/java/app/Main.java", "FRENCH, 5", "FRENCH, 6");
    assertThat(gradle.build(app, "build", "--info")).contains("Incremental compilation of");
    assertThat(app.run("app.Main", JAR))
        .isEqualTo("You have 6 apples\nen old_banner=Sale\nen title=Shop\n");

    App second = secondCheckout(app).delete("../ios");
    assertThat(Gradle.executed(gradle.build(second, "build")))
        .containsExactly("copyL10nSwift", "processResources", "jar");
    assertThat(Disk.read(second.path("../ios/L10n.swift"))).contains("oldBanner");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gradle", "gradle.kts"})
  void aKotlinProject(String ending) throws IOException {
    App app =
        withPlugin(
                inKotlin(app(ending)),
                ending,
                "org.jetbrains.kotlin.jvm",
                "org.jetbrains.kotlin:kotlin-gradle-plugin:2.4.10")
            .append(
                "build." + ending,
                Docs.buildTools("kotlin", "src/main/resources/Localizable.strings"));

    assertNeverStale(app, tables(app, JAR), "build");
    Path library =
        Disk.files(
                Prerequisites.root().resolve("build-tests/target/gradle/caches/modules-2"),
                "kotlin-stdlib-2.4.10.jar")
            .get(0);
    assertThat(app.run("app.MainKt", JAR, library.toString()))
        .isEqualTo("You have 5 apples\nen title=Shop\n");

    App second = secondCheckout(app);
    assertThat(Gradle.executed(gradle.build(second, "build")))
        .containsExactly("processResources", "jar");
    assertThat(Disk.read(second.path("build/generated/l10ngen/swift/L10n.swift")))
        .contains("oldBanner");
  }

  private App android(String ending) throws IOException {
    App app =
        withPlugin(
            inKotlin(app(ending)),
            ending,
            "com.android.application",
            "com.android.tools.build:gradle:9.1.1");
    return app.edit("build." + ending, "mavenCentral()", "mavenCentral(); google()")
        .append(
            "build." + ending,
            """
            android {
              namespace = "app.test"
              compileSdk = 35
              defaultConfig { minSdk = 26 }
              lint { checkReleaseBuilds = false }
              compileOptions { sourceCompatibility = JavaVersion.VERSION_1_8; targetCompatibility = JavaVersion.VERSION_1_8 }
              buildTypes { getByName("release") { %s = true; proguardFiles("rules.pro") } }
            }
            """
                .formatted(ending.endsWith("kts") ? "isMinifyEnabled" : "minifyEnabled"))
        .write("rules.pro", "-keep class app.MainKt { *; }\n-dontwarn **\n")
        .write("src/main/AndroidManifest.xml", "<manifest><application/></manifest>")
        .write("gradle.properties", "android.builder.sdkDownload=false\n")
        .write(
            "local.properties",
            "sdk.dir=" + StandInSdk.in(Prerequisites.root().resolve("build-tests/target/sdk")));
  }

  @Test
  void anAndroidApp() throws IOException {
    String ending = "gradle.kts";
    String block = Docs.buildTools("kotlin", "src/main/resources/Localizable.strings");
    App app =
        android(ending)
            .append(
                "build." + ending,
                block.replace("}", Docs.buildTools("kotlin", "convertTo(\"android\")") + "}"))
            .append("src/main/kotlin/app/Main.kt", "val label = R.string.title\n")
            .edit("src/main/kotlin/app/Main.kt", "import java", "import app.test.R\nimport java");
    Prerequisites.requireTool("aapt2");
    Supplier<String> resources =
        () -> Run.of(app.root(), "aapt2", "dump", "resources", APK).succeeded();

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
            Jars.files(app.path(APK)).stream()
                .filter(it -> it.matches("(?i).*(l10ngen/app|lproj|\\.strings).*"))
                .toList())
        .containsExactly("META-INF/l10ngen/app.L10n/en.bin", "META-INF/l10ngen/app.L10n/keys.bin");
    assertThat(Disk.read(app.path("build/outputs/mapping/release/mapping.txt")))
        .containsMatch("(?m)^dev.l10ngen.runtime.Texts -> (?!dev)");
    String second = gradle.build(secondCheckout(app), "assembleRelease", "checkL10n");
    assertThat(second).contains(":generateL10n FROM-CACHE");
    assertThat(Gradle.executed(second).toString()).doesNotContain("L10n");
  }

  @Test
  void anAndroidAppsOwnResources() throws IOException {
    App app =
        android("gradle")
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
    gradle.build(app.append("build.gradle", Docs.android("kotlin", "l10ngen {")), "assembleDebug");
    assertThat(tables(app, "build/outputs/apk/debug/app-debug.apk").get()).contains("Salut");
  }

  @Test
  void textsThatAnIosAppShares() throws IOException {
    App app =
        app("gradle")
            .delete("src/main/java/app/package-info.java")
            .append("build.gradle", Docs.buildTools("kotlin", "swiftOutput"));
    Disk.copy(app.path("src/main/resources"), app.path("../ios/Resources"));
    app.delete("src/main/resources")
        .write("../ios/Sources/Banner.swift", "let text = L10n.oldBanner")
        .write("../server/texts/mine.txt", "Mine");

    assertThat(gradle.build(app, "build")).doesNotContain("unused");
    assertThat(Disk.read(app.path("../ios/Generated/L10n.swift"))).contains("oldBanner");
    assertThat(app.files("../server/texts")).contains("messages_fr.properties");

    app.delete("../ios/Resources/fr.lproj").edit("build.gradle", "sources.from", "// ");
    assertThat(gradle.build(app, "build")).contains("cannot tell which keys are unused");
    assertThat(app.files("../server/texts"))
        .containsExactly("messages.properties", "messages_en.properties", "mine.txt");

    app.append("../ios/Resources/en.lproj/Localizable.strings", "\"broken\" = ;");
    assertThat(gradle.run(app.root(), "build").output())
        .containsMatch("(?s)Localizable.strings:4:\\d+: error: .*L10nGen found 1 error");
  }

  @Test
  void otherTasksMayWriteAmongTheSourcesAndResources() {
    App app =
        app("gradle")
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
    assertThat(Gradle.executed(gradle.build(app, "checkL10n")))
        .containsExactly("checkL10nAnnotations");
  }

  @Test
  void optionsParametersAndRoots() throws IOException {
    App app = app("gradle").append("build.gradle", "l10ngen { resourceRoots.from('texts') }\n");
    Disk.copy(app.path("src/main/resources"), app.path("texts"));
    gradle.build(
        app.delete("src/main/resources")
            .edit("texts/fr.lproj/Localizable.strings", "Boutique", "Magasin"),
        "jar");
    assertThat(app.run("app.Main", JAR)).contains("fr title=Magasin");

    app.delete("src/main/java/app/package-info.java")
        .append(
            "build.gradle",
            "l10ngen { texts.from('texts'); className = 'app.L10n'; options.put('baseLocale', 'fr'); templateParams.add('publicAccess') }\n");
    gradle.build(app, "jar");
    assertThat(app.run("app.Main", JAR)).containsMatch("(?s)fr title=Magasin.*en title=Shop");
    assertThat(Disk.read(app.path("build/generated/l10ngen/swift/L10n.swift")))
        .contains("public enum L10n");

    assertThat(gradle.run(app.edit("build.gradle", "baseLocale", "base").root(), "jar").output())
        .contains("has no option \"base\"");
  }

  @Test
  void rulesAndABaseline() {
    App app =
        app("gradle")
            .append(ENGLISH, "\"soon\" = \"Soon\";\n")
            .append(
                "build.gradle",
                "l10ngen {\n warningsAsErrors = true\n baseline = file('baseline.json')\n ignore.add('old_*')\n rules.put('unused-key', 'off')\n}\n");

    gradle.build(app, "checkL10n", "-Pl10ngen.updateBaseline");
    gradle.build(app, "build");

    assertThat(Disk.read(app.path("baseline.json"))).contains("soon");
    assertThat(gradle.run(app.append(ENGLISH, "\"later\" = \"Later\";\n").root(), "build").output())
        .containsMatch("error: \"later\" is missing in fr");
  }

  @Test
  void withoutThePlugin() {
    App app =
        app("gradle")
            .write(
                "build.gradle",
                "apply plugin: 'java'\nrepositories { mavenLocal(); mavenCentral() }\n"
                    + Docs.buildTools("groovy", "annotationProcessor")
                    + "compileJava.options.compilerArgs << '-Al10ngen.findUnused'\n");

    assertThat(gradle.build(app, "jar")).contains("no code uses \"old_banner\"");
    gradle.build(app.edit(FRENCH, "Boutique", "Magasin"), "jar");
    assertThat(app.run("app.Main", JAR)).contains("fr title=Magasin");
  }
}
