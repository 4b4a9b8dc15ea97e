package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.ProcessResult;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the Maven plugin's {@code check} goal on a project that has no configuration for it. */
class MavenCheckIT {
  @Test
  void theGoalReportsAWrongLookupAndFailsOnRequest(@TempDir Path folder) throws IOException {
    MavenLauncher maven = MavenLauncher.withL10nGen();
    FixtureApp app = FixtureApp.copyOf("basic", folder.resolve("back end, Inc"));
    app.write("src/main/resources/messages.properties", "order.paid=Paid\n");
    app.write(
        "src/main/java/app/Till.java",
        "package app;\n\nclass Till { String text = java.util.ResourceBundle.getBundle(\"messages\").getString(\"order.piad\"); }\n");

    assertThat(maven.run(app.root(), "l10ngen:check").assertSucceeded())
        .containsMatch("Till.java:3:.*\"order.piad\" is not a key");
    ProcessResult strict =
        maven.run(app.root(), "l10ngen:check", "-Dl10ngen.rules=undefined-key=error");
    assertThat(strict.output()).contains("L10nGen found 1 error.");
    assertThat(strict.exitCode()).isEqualTo(1);

    String baseline = "-Dl10ngen.baseline=accepted.json";
    assertThat(
            maven
                .run(app.root(), "l10ngen:check", baseline, "-Dl10ngen.updateBaseline")
                .assertSucceeded())
        .contains("accepted.json now accepts");
    maven
        .run(app.root(), "l10ngen:check", baseline, "-Dl10ngen.warningsAsErrors")
        .assertSucceeded();
  }
}
