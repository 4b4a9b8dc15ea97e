package dev.l10ngen.builds;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Creates Gradle projects that have the README's build scripts and one unused key. The {@code
 * extension} parameters are the scripts' file extension, "gradle" or "gradle.kts".
 */
record GradleAppFactory(Path folder) {
  static final String ENGLISH_STRINGS_PATH = "src/main/resources/en.lproj/Localizable.strings";
  static final String FRENCH_STRINGS_PATH = "src/main/resources/fr.lproj/Localizable.strings";
  private static final String KOTLIN_MAIN_SOURCE =
      """
      package app

      import java.util.Locale

      fun main() {
        println(L10n.Apples.count(Locale.FRENCH, 5))
        L10n.TRANSLATIONS.locales().forEach { println("$it title=${L10n.title(it)}") }
      }
      """;

  FixtureApp createJavaApp(String extension) {
    FixtureApp app =
        GradleLauncher.writeReadmeBuildScripts(
            FixtureApp.copyOf("basic", folder.resolve("one/app")), extension, folder);
    app.write(
        "src/main/java/app/Screen.java",
        "package app;\n\nclass Screen {\n  String name = L10n.title();\n}\n");
    return app.append(ENGLISH_STRINGS_PATH, "\"old_banner\" = \"Sale\";\n")
        .append(FRENCH_STRINGS_PATH, "\"old_banner\" = \"Soldes\";\n");
  }

  private static FixtureApp replaceSourcesWithKotlin(FixtureApp app) throws IOException {
    return app.delete("src/main/java").write("src/main/kotlin/app/Main.kt", KOTLIN_MAIN_SOURCE);
  }

  /** Copies the project to another folder, without its build outputs. */
  FixtureApp createSecondCheckout(FixtureApp app) throws IOException {
    FixtureApp copy =
        new FixtureApp(
            FileHelpers.copyFolder(app.root().getParent(), folder.resolve("two")).resolve("app"));
    return copy.delete("build").delete(".gradle");
  }

  /**
   * Replaces the "java" plugin with another, resolved by its artifact so that it needs no plugin
   * marker.
   */
  private static FixtureApp replaceJavaPlugin(
      FixtureApp app, String extension, String id, String artifact) {
    return app.replaceFirst("build." + extension, "id(\"java\")", "id(\"" + id + "\")")
        .replaceFirst(
            "settings." + extension,
            "gradlePluginPortal() }",
            "google() }\n resolutionStrategy { eachPlugin { if (requested.id.id == \""
                + id
                + "\") useModule(\""
                + artifact
                + "\") } }");
  }

  FixtureApp createAndroidApp(String extension) throws IOException {
    FixtureApp app =
        replaceJavaPlugin(
            replaceSourcesWithKotlin(createJavaApp(extension)),
            extension,
            "com.android.application",
            "com.android.tools.build:gradle:9.1.1");
    return app.replaceFirst("build." + extension, "mavenCentral()", "mavenCentral(); google()")
        .append(
            "build." + extension,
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
                .formatted(extension.endsWith("kts") ? "isMinifyEnabled" : "minifyEnabled"))
        .write("rules.pro", "-keep class app.MainKt { *; }\n-dontwarn **\n")
        .write("src/main/AndroidManifest.xml", "<manifest><application/></manifest>")
        .write("gradle.properties", "android.builder.sdkDownload=false\n")
        .write(
            "local.properties",
            "sdk.dir="
                + FakeAndroidSdk.createIfMissing(
                    Prerequisites.projectRoot().resolve("build-tests/target/sdk")));
  }

  FixtureApp createKotlinApp(String extension) throws IOException {
    return replaceJavaPlugin(
        replaceSourcesWithKotlin(createJavaApp(extension)),
        extension,
        "org.jetbrains.kotlin.jvm",
        "org.jetbrains.kotlin:kotlin-gradle-plugin:2.4.10");
  }
}
