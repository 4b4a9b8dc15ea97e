package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.GenerateL10n;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.javac.L10nProcessor;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Sets every setting through the annotation, the command line and Gradle's typed properties, and
 * observes its effect each time.
 */
class EverySettingIT {
  private static final Path JDK = Path.of(System.getProperty("java.home"));
  private static GradleLauncher gradle;

  @TempDir Path folder;

  /** The ways to run L10nGen. */
  enum EntryPoint {
    ANNOTATION,
    COMMAND_LINE,
    GRADLE
  }

  @AfterAll
  static void stopGradle() {
    if (gradle != null) {
      gradle.stopDaemon();
    }
  }

  /**
   * {@code findUnused} is left out: it gives javac the code that {@code sources} gives the others.
   */
  @Test
  void theListsCoverEveryElementAndOption() {
    Set<String> declared = new TreeSet<>();
    Stream.of(GenerateL10n.class.getDeclaredMethods())
        .forEach(element -> declared.add(element.getName()));
    new L10nProcessor()
        .getSupportedOptions()
        .forEach(option -> declared.add(option.replace("l10ngen.", "")));
    declared.remove("findUnused");

    assertThat(
            Stream.of(SettingExample.GENERATING, SettingExample.CHECKING, SettingExample.ACCEPTING)
                .flatMap(List::stream)
                .map(SettingExample::name)
                .toList())
        .containsExactlyElementsIn(declared);
  }

  @ParameterizedTest
  @EnumSource
  void settingsThatChangeTheOutputs(EntryPoint entryPoint) throws IOException {
    FixtureApp app = createApp().write("templates/note.hbs", "Note: {{param.tone}}\n");
    String texts =
        """
        menu.open=\u0416
        cartZtotal=Summe %s
        first={0}
        second={0}
        all=100%%
        odd=5%!
        odder=6%!
        link.nofollow_links=Nein
        Really\\ delete\\ this\\ file\\ now?\\ It\\ cannot\\ be\\ undone\\ at\\ all=Sicher?
        """;
    FileHelpers.write(
        app.path("texts/words.properties"), texts.getBytes(Charset.forName("windows-1251")));

    switch (entryPoint) {
      case ANNOTATION ->
          runJavac(app, SettingExample.GENERATING, "-s out/java -d out/resources")
              .assertSucceeded();
      case COMMAND_LINE -> {
        runCommand(
                app,
                "strings --java-output out/java --resource-output out/resources",
                SettingExample.GENERATING)
            .assertSucceeded();
        runCommand(
                app,
                "convert texts/words.properties --option encoding=windows-1251 --to android -o out/res",
                List.of())
            .assertSucceeded();
      }
      case GRADLE -> {
        runGradle(app, SettingExample.GENERATING, "classes").assertSucceeded();
        FileHelpers.copyFolder(app.path("build/generated/l10ngen"), app.path("out"));
      }
    }

    assertEffects(SettingExample.GENERATING, describeOutputs(app) + callGeneratedClass(app));
  }

  @ParameterizedTest
  @EnumSource
  void settingsThatChangeTheFindings(EntryPoint entryPoint) throws IOException {
    String missing =
        IntStream.range(10, 20).mapToObj(i -> "k" + i + "=Text\n").collect(Collectors.joining());
    FixtureApp app =
        createApp()
            .write(
                "texts/words.properties",
                "same=Same words\nhidden=Hidden\nold=Old\ntheirs=Ours\n" + missing)
            .write("texts/words_de.properties", "same=Same words\nold=Alt\ntheirs=Unser\n")
            .write("library/texts.properties", "theirs=Theirs")
            .write(
                "code/Show.kt",
                "val keys = listOf("
                    + missing.replaceAll("(k\\d+)=Text\n", "\"$1\", ")
                    + "\"tr:same\", \"tr:gone\")");

    String console = check(entryPoint, app, SettingExample.CHECKING).output();
    if (entryPoint == EntryPoint.COMMAND_LINE) {
      // The command prints no findings when it writes a report.
      console =
          check(
                  entryPoint,
                  app,
                  SettingExample.CHECKING.subList(0, SettingExample.CHECKING.size() - 1))
              .output();
    }
    assertEffects(SettingExample.CHECKING, describeOutputs(app) + console);

    check(entryPoint, app, SettingExample.ACCEPTING).assertSucceeded();
    assertEffects(SettingExample.ACCEPTING, describeOutputs(app));
  }

  private ProcessResult check(EntryPoint entryPoint, FixtureApp app, List<SettingExample> settings)
      throws IOException {
    List<SettingExample> all =
        Stream.concat(SettingExample.GENERATING.stream().limit(2), settings.stream()).toList();
    return switch (entryPoint) {
      case ANNOTATION -> runJavac(app, all, "-proc:only -d generated");
      case COMMAND_LINE -> runCommand(app, "check", all);
      case GRADLE -> runGradle(app, all, "checkL10n");
    };
  }

  private FixtureApp createApp() {
    return new FixtureApp(folder.resolve("app")).withJars();
  }

  private static ProcessResult runJavac(
      FixtureApp app, List<SettingExample> settings, String folders) {
    Map<Boolean, List<String>> isOption =
        settings.stream()
            .map(SettingExample::annotation)
            .collect(Collectors.partitioningBy(it -> it.startsWith("-A")));
    app.write(
        "annotated/app/package-info.java",
        "@GenerateL10n("
            + String.join(", ", isOption.get(false))
            + ")\npackage app;\n\nimport dev.l10ngen.*;\nimport dev.l10ngen.GenerateL10n.*;\n");
    return app.runShell(
        JDK,
        "javac -cp 'lib/*' "
            + folders
            + " "
            + quote(isOption.get(true).stream())
            + " annotated/app/package-info.java");
  }

  private static ProcessResult runCommand(
      FixtureApp app, String command, List<SettingExample> settings) {
    Stream<String> words =
        settings.stream()
            .flatMap(it -> Stream.of(it.commandLine().split(" ")))
            .filter(it -> !it.isEmpty());
    return app.runShell(
        JDK, "java -jar lib/l10ngen-processor-*.jar " + command + " " + quote(words));
  }

  private static String quote(Stream<String> words) {
    return words.map(word -> "'" + word + "'").collect(Collectors.joining(" "));
  }

  private ProcessResult runGradle(FixtureApp app, List<SettingExample> settings, String task)
      throws IOException {
    if (gradle == null) {
      Prerequisites.installedTool("gradle/bin/gradle");
      gradle = GradleLauncher.withArtifactsFrom(MavenLauncher.withL10nGen());
    }
    Map<Boolean, List<String>> isArgument =
        settings.stream()
            .map(SettingExample::gradle)
            .collect(Collectors.partitioningBy(it -> it.startsWith("-P")));
    GradleLauncher.writeReadmeBuildScripts(app, "gradle", folder)
        .append("build.gradle", "l10ngen {\n" + String.join("\n", isArgument.get(false)) + "\n}\n");
    return gradle.run(
        app.root(),
        Stream.concat(Stream.of(task), isArgument.get(true).stream()).toArray(String[]::new));
  }

  /** Returns the path and the content of every file in the folder {@code out}. */
  private static String describeOutputs(FixtureApp app) {
    return app.listFiles("out").stream()
        .map(file -> "out/" + file + "\n" + FileHelpers.readString(app.path("out/" + file)))
        .collect(Collectors.joining("\n"));
  }

  /** Returns the locales and some texts of the generated class, percent-encoded. */
  private static String callGeneratedClass(FixtureApp app) {
    app.write(
        "Probe.java",
        """
        package app;

        class Probe {
          public static void main(String[] arguments) {
            System.out.println("locales=" + Words.TRANSLATIONS.locales());
            print("total", "cartZtotal", "\\u05d0");
            print("open", "menu.open");
            print("all", "all");
          }

          static void print(String name, String key, Object... arguments) {
            String text = Words.TRANSLATIONS.table("words").format(java.util.Locale.GERMAN, key, arguments);
            String encoded = java.net.URLEncoder.encode(text, java.nio.charset.StandardCharsets.UTF_8);
            System.out.println(name + "=" + encoded.replace('+', ' '));
          }
        }
        """);
    app.runShell(JDK, "javac -proc:none -cp 'lib/*' -d probe Probe.java out/java/app/Words.java")
        .assertSucceeded();
    return app.runMainClass("app.Probe", "probe", "out/resources");
  }

  private static void assertEffects(List<SettingExample> settings, String observed) {
    for (SettingExample setting : settings) {
      assertWithMessage("the effect of %s", setting.name())
          .that(observed)
          .containsMatch(setting.effect());
    }
  }
}
