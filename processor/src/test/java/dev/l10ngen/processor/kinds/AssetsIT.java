package dev.l10ngen.processor.kinds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.FixtureProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Tests the asset kinds with the packaged jars, in separate processes. */
class AssetsIT {
  private static final String MAIN =
      """
      package app;
      public class Main {
        public static void main(String[] arguments) throws Exception {
          System.out.print(new String(Asset.logo.open().readAllBytes()) + " ");
          System.out.print(FontFamily.Cantarell.bold.open().read());
        }
      }
      """;

  @TempDir Path root;

  private ProcessResult runCli(String... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(ProcessResult.jdkToolPath("java"), "-Xmx256m", "-Duser.language=tr"));
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1", "-jar", Prerequisites.moduleJar("processor").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("LC_ALL", "C");
    return ProcessResult.execute(builder);
  }

  private FixtureProject app(String folder) {
    new AssetFolder(root.resolve(folder)).writeImageSet("A.xcassets/Logo");
    FileHelpers.write(
        root.resolve(folder + "/a.otf"),
        FileHelpers.readBytes(AssetFolder.systemFont("opentype/cantarell/Cantarell-Bold.otf")));
    return new FixtureProject(root)
        .writeSource(
            "package-info",
            "@dev.l10ngen.GenerateImages(\"A.xcassets\") @dev.l10ngen.GenerateFonts(\"a.otf\") package app;")
        .writeSource("Main", MAIN);
  }

  private void assertRunsFromAJar(String... launchArguments) {
    ProcessResult.execute(
            root, ProcessResult.jdkToolPath("jar"), "cf", "my app.jar", "-C", "target/classes", ".")
        .assertSucceeded();
    String[] command =
        Stream.concat(Stream.of(ProcessResult.jdkToolPath("java")), Stream.of(launchArguments))
            .toArray(String[]::new);
    assertThat(ProcessResult.execute(root, command).assertSucceeded())
        .isEqualTo("A.xcassets/Logo " + (int) 'O');
  }

  @Test
  void filesFromElsewhereAreFoundInANamedModule() {
    FixtureProject project = app("ios");
    FileHelpers.write(
        root.resolve("src/main/java/module-info.java"),
        "module app { requires static dev.l10ngen.annotations; }");
    String modules = Prerequisites.moduleJar("annotations").toString();
    assertThat(project.runJavac("-Al10ngen.resourceRoots=ios", "-p", modules).assertSucceeded())
        .isEmpty();
    assertRunsFromAJar("-p", "my app.jar", "-m", "app/app.Main");
  }

  @Test
  void whatTheBuildHasCopiedIsNotCopiedAgain() {
    FixtureProject project = app("src/main/resources");
    FileHelpers.copyFolder(project.resourcesFolder(), project.classesFolder());
    // This simulates a file that resource filtering has corrupted.
    FileHelpers.write(project.classesFolder().resolve("a.otf"), "mangled");
    project.runJavac().assertSucceeded();
    assertThat(FileHelpers.findFiles(project.classesFolder(), ".png")).hasSize(1);
    assertRunsFromAJar("-cp", "my app.jar", "app.Main");
  }

  @Test
  void textsAloneLoadNothingOfAssets() {
    String loaded =
        new FixtureProject(root)
            .writeStrings("en", "a = b;")
            .runJavac("-J-verbose:class")
            .assertSucceeded();
    assertThat(loaded).contains("dev.l10ngen.processor.kinds.strings.");
    assertThat(
            loaded
                .lines()
                .filter(
                    line ->
                        line.matches(
                            ".*l10ngen\\S*(kinds\\.(?!strings)[a-z]+\\.|stencil|fontbox).*"))
                .toList())
        .isEmpty();
  }

  @Test
  void fontsAreReadQuietly() {
    String collection = AssetFolder.systemFont("truetype/wqy/wqy-microhei.ttc").toString();
    String single = AssetFolder.systemFont("truetype/dejavu/DejaVuSans.ttf").toString();
    assertThat(
            runCli("fonts", collection, single, "-o", "Fonts.swift", "--quiet").assertSucceeded())
        .isEmpty();
    assertThat(FileHelpers.readString(root.resolve("Fonts.swift")))
        .contains("\"WenQuanYiMicroHeiMono\"");
  }

  @Test
  void namesSurviveTheCLocaleAndTurkish() {
    new AssetFolder(root).writeImageSet("A.xcassets/ICON");
    ProcessResult.execute(
            root,
            "sh",
            "-c",
            "cp -r A.xcassets/ICON.imageset A.xcassets/$(printf 'Caf\\303\\251').IMAGESET")
        .assertSucceeded();
    String swift = runCli("xcassets", "A.xcassets").assertSucceeded();
    assertThat(swift).contains("let icon = ImageAsset(name: \"ICON\")");
    assertThat(swift).contains("let café = ImageAsset(name: \"Café\")");
    ProcessResult.execute(root, "sh", "-c", "rm -r A.xcassets").assertSucceeded();
  }

  @Test
  @Timeout(120)
  void hugeInputsEndInAMessage() {
    new AssetFolder(root)
        .write("in/chain.txt", lines(100_000, "c%d : c%d\n"))
        .write("in/many.txt", lines(200_001, "c%d : 000000 # %d\n"))
        .write("in/line.txt", "a" + " ".repeat(1 << 20) + "b : 010203")
        .write("in/deep.json", "[".repeat(100_000))
        .write("in/deep.xml", "<a>".repeat(100_000))
        .write("in/open.xml", "<resources><!--" + "a".repeat(1 << 20))
        .write("class.txt", lines(7_000, "c%d : 000000 # %d\n"));
    ProcessResult run = runCli("colors", "in", "--show-all");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.output())
        .contains("chain.txt:100000:1: error: \"c99999\" has the value \"c100000\"");
    assertThat(run.output()).contains("limit of 200,000 keys");
    assertThat(run.output()).contains("limit of 10,000 characters in a name");
    assertThat(run.output()).containsMatch("deep.json.*limit of 200 levels");
    assertThat(run.output()).containsMatch("deep.xml.*limit of 200 levels");
    assertThat(run.output()).containsMatch("open.xml.*not valid XML");
    assertThat(runCli("colors", "class.txt", "--java-class", "C", "--java-output", ".").output())
        .contains("exceeds the limit of one generated Java class");
  }

  private static String lines(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining());
  }
}
