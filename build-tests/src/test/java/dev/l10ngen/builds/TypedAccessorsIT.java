package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls typed accessors from Kotlin, and changes an enum between Gradle's incremental builds. */
class TypedAccessorsIT {
  private static final String TEXTS_PATH = "src/main/resources/messages.properties";
  private static final String TEXTS =
      """
      # l10ngen:params String name, int count
      cart={0} has {1} items
      hello=Hello {0}
      status.paid=Paid
      """;
  private static GradleLauncher gradle;

  @TempDir Path folder;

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

  @Test
  void kotlinSeesTheSameMistakes() throws IOException {
    String main = "src/main/kotlin/app/Main.kt";
    FixtureApp app =
        new GradleAppFactory(folder)
            .createKotlinApp("gradle.kts")
            .write(TEXTS_PATH, TEXTS)
            .write(
                main,
                """
            package app
            import java.util.Locale
            enum class Status { PAID }
            val texts = listOf(L10n.cart(Locale.US, "Ann", 2), L10n.status(Status.PAID), L10n.hello(Locale.US as Any))
            """)
            .append(
                "build.gradle.kts",
                """
            kotlin { compilerOptions { allWarningsAsErrors = true } }
            l10ngen {
                texts.from("src/main/resources/messages.properties")
                className = "app.L10n"
                enums.put("status", "app.Status")
            }
            """);
    gradle.build(app, "classes");

    app.append(main, "val misplaced = L10n.hello(Locale.US)\n");
    assertThat(buildAndFail(app)).containsMatch("Main.kt:5:.* is deprecated");
    app.replaceFirst(main, "\"Ann\", 2", "2, \"Ann\"");
    assertThat(buildAndFail(app)).containsMatch("e: .*Main.kt:4:.*mismatch");
    app.replaceFirst(main, "{ PAID }", "{ PAID, LOST }");
    assertThat(buildAndFail(app)).contains("Add this line: status.lost=Lost");
  }

  @Test
  void anIncrementalCompileNoticesANewConstant() throws IOException {
    String status = "src/main/java/app/Status.java";
    FixtureApp app =
        new GradleAppFactory(folder)
            .createJavaApp("gradle")
            .write(TEXTS_PATH, TEXTS)
            .write(status, "package app;\n\nenum Status { PAID }\n")
            .write(
                "src/main/java/app/Orders.java",
                """
            package app;

            @dev.l10ngen.GenerateL10n(value = "messages.properties", className = "OrderTexts",
                enums = @dev.l10ngen.EnumKeys(type = Status.class, prefix = "status"))
            class Orders {}
            """);
    gradle.build(app, "classes");

    app.replaceFirst(status, "PAID", "PAID, LOST");
    assertThat(buildAndFail(app)).contains("Add this line: status.lost=Lost");
  }

  private static String buildAndFail(FixtureApp app) {
    ProcessResult result = gradle.run(app.root(), "classes");
    assertWithMessage(result.output()).that(result.exitCode()).isNotEqualTo(0);
    return result.output();
  }
}
