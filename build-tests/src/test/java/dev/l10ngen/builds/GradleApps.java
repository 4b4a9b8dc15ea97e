package dev.l10ngen.builds;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;

/** Projects with the README's lines and one unused key. {@code ending} is that of their scripts. */
record GradleApps(Path folder) {
  static final String ENGLISH = "src/main/resources/en.lproj/Localizable.strings";
  static final String FRENCH = "src/main/resources/fr.lproj/Localizable.strings";
  private static final String KOTLIN =
      """
      package app

      import java.util.Locale

      fun main() {
        println(L10n.Apples.count(Locale.FRENCH, 5))
        L10n.TRANSLATIONS.locales().forEach { println("$it title=${L10n.title(it)}") }
      }
      """;

  App java(String ending) {
    App app = Gradle.withReadmeLines(App.copy("basic", folder.resolve("one/app")), ending, folder);
    app.write(
        "src/main/java/app/Screen.java",
        "package app;\n\nclass Screen {\n  String name = L10n.title();\n}\n");
    return app.append(ENGLISH, "\"old_banner\" = \"Sale\";\n")
        .append(FRENCH, "\"old_banner\" = \"Soldes\";\n");
  }

  private static App inKotlin(App app) throws IOException {
    return app.delete("src/main/java").write("src/main/kotlin/app/Main.kt", KOTLIN);
  }

  /** The same files in another folder, with nothing built. */
  App secondCheckout(App app) throws IOException {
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

  App android(String ending) throws IOException {
    App app =
        withPlugin(
            inKotlin(java(ending)),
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

  App kotlin(String ending) throws IOException {
    return withPlugin(
        inKotlin(java(ending)),
        ending,
        "org.jetbrains.kotlin.jvm",
        "org.jetbrains.kotlin:kotlin-gradle-plugin:2.4.10");
  }
}
