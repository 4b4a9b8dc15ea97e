package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs one project through javac, the command line and Gradle, which must report the same. */
class SameFindingsIT {
  private static final String USAGE_PATTERN = "getString\\(\"([^\"]+)\"";
  private static final Pattern FINDING =
      Pattern.compile(
          "(?s)\"rule\": \"(.*?)\".*?\"file\": \"(?:[^\"]*/)?(.*?)\",\\s*\"line\": (\\d+)");

  @Test
  void everyEntryPointReportsTheSameFindings(@TempDir Path folder) throws IOException {
    FixtureApp app = createProject(folder);
    List<String> expected =
        List.of(
            "placeholder-mismatch messages_en.properties:1",
            "missing-key messages_en.properties:1",
            "unused-key messages_de.properties:3",
            "redundant-key mail_en.properties:3",
            "undefined-key Main.java:15");

    assertThat(findingsIn(runJavac(app))).containsExactlyElementsIn(expected);
    assertThat(findingsIn(runCommandLine(app))).containsExactlyElementsIn(expected);

    Prerequisites.installedTool("gradle/bin/gradle");
    GradleLauncher gradle = GradleLauncher.withArtifactsFrom(MavenLauncher.withL10nGen());
    try {
      gradle.build(
          app.append(
              "build.gradle",
              "l10ngen { usagePattern = /"
                  + USAGE_PATTERN
                  + "/; report = file('annotations.json') }\n"),
          "checkL10n");
      gradle.build(
          app.append(
              "build.gradle",
              """
              l10ngen {
                texts.from('src/main/resources/messages.properties', 'src/main/resources/mail.properties')
                baseLocale = 'de'
                syntax = 'ICU'
                report = file('texts.json')
              }
              """),
          "checkL10n");
    } finally {
      gradle.stopDaemon();
    }
    assertThat(findingsIn(app.path("annotations.json"))).containsExactlyElementsIn(expected);
    assertThat(findingsIn(app.path("texts.json"))).containsExactlyElementsIn(expected);
  }

  /**
   * The findings are only right if both bundles are known together, with their annotations'
   * options.
   */
  private static FixtureApp createProject(Path folder) {
    return GradleLauncher.writeReadmeBuildScripts(
            new FixtureApp(folder.resolve("app")), "gradle", folder)
        .withJars()
        .write(
            "src/main/resources/messages_de.properties",
            "order.paid={name} hat bezahlt\norder.sent=Gesendet\norder.old=Alt\n")
        .write(
            "src/main/resources/messages_en.properties",
            "order.paid={nmae} has paid\norder.old=Old\n")
        .write("src/main/resources/mail_de.properties", "mail.subject=Betreff\nmail.body=Inhalt\n")
        .write(
            "src/main/resources/mail_en.properties",
            "mail.subject=Subject\nmail.body=Body\nmail.footer=Bye\n")
        .write(
            "src/main/java/app/Main.java",
            """
            package app;

            import dev.l10ngen.GenerateL10n;
            import java.util.ResourceBundle;

            @GenerateL10n(value = "messages.properties", baseLocale = "de", syntax = GenerateL10n.Syntax.ICU)
            class Main {
              @GenerateL10n(value = "mail.properties", baseLocale = "de", className = "Mail")
              static class Mailer {}

              void show(ResourceBundle messages, ResourceBundle mail) {
                messages.getString("order.paid");
                messages.getString("order.sent");
                mail.getString("mail.subject");
                mail.getString("mail.bdoy");
                mail.getString("mail.body");
              }
            }
            """);
  }

  private static Path runJavac(FixtureApp app) {
    app.runShell(
            Path.of(System.getProperty("java.home")),
            "javac -cp 'lib/*' -d classes -Al10ngen.sources=src -Al10ngen.report=javac.json '-Al10ngen.usagePattern="
                + USAGE_PATTERN
                + "' src/main/java/app/Main.java")
        .assertSucceeded();
    return app.path("javac.json");
  }

  private static Path runCommandLine(FixtureApp app) {
    app.runJava(
        "-jar",
        Prerequisites.moduleJar("processor").toString(),
        "check",
        "src/main/resources",
        "--sources",
        "src",
        "--usage-pattern",
        USAGE_PATTERN,
        "-o",
        "cli.json");
    return app.path("cli.json");
  }

  /** Returns each finding of a JSON report as {@code rule file:line}. */
  private static List<String> findingsIn(Path report) {
    return FINDING
        .matcher(FileHelpers.readString(report))
        .results()
        .map(it -> it.group(1) + " " + it.group(2) + ":" + it.group(3))
        .toList();
  }
}
