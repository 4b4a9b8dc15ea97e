package dev.l10ngen.processor.kinds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Project;
import dev.l10ngen.processor.testing.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars, in processes of their own. */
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

  private Run tool(String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Run.jdkTool("java"), "-Xmx256m", "-Duser.language=tr"));
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-jar", Prerequisites.jar("processor").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("LC_ALL", "C");
    return Run.of(builder);
  }

  private Project app(String folder) {
    new AssetFolder(root.resolve(folder)).image("A.xcassets/Logo");
    Disk.write(
        root.resolve(folder + "/a.otf"),
        Disk.bytes(AssetFolder.font("opentype/cantarell/Cantarell-Bold.otf")));
    return new Project(root)
        .source(
            "package-info",
            "@dev.l10ngen.GenerateImages(\"A.xcassets\") @dev.l10ngen.GenerateFonts(\"a.otf\") package app;")
        .source("Main", MAIN);
  }

  private void assertRunsFromAJar(String... how) {
    Run.of(root, Run.jdkTool("jar"), "cf", "my app.jar", "-C", "target/classes", ".").succeeded();
    String[] command =
        Stream.concat(Stream.of(Run.jdkTool("java")), Stream.of(how)).toArray(String[]::new);
    assertThat(Run.of(root, command).succeeded()).isEqualTo("A.xcassets/Logo " + (int) 'O');
  }

  @Test
  void filesFromElsewhereAreFoundInANamedModule() {
    Project project = app("ios");
    Disk.write(
        root.resolve("src/main/java/module-info.java"),
        "module app { requires static dev.l10ngen.annotations; }");
    String modules = Prerequisites.jar("annotations").toString();
    assertThat(project.javacProcess("-Al10ngen.resourceRoots=ios", "-p", modules).succeeded())
        .isEmpty();
    assertRunsFromAJar("-p", "my app.jar", "-m", "app/app.Main");
  }

  @Test
  void whatTheBuildHasCopiedIsNotCopiedAgain() {
    Project project = app("src/main/resources");
    Disk.copy(project.resources(), project.classes());
    // As resource filtering would leave it.
    Disk.write(project.classes().resolve("a.otf"), "mangled");
    project.javacProcess().succeeded();
    assertThat(Disk.files(project.classes(), ".png")).hasSize(1);
    assertRunsFromAJar("-cp", "my app.jar", "app.Main");
  }

  @Test
  void textsAloneLoadNothingOfAssets() {
    String loaded =
        new Project(root).strings("en", "a = b;").javacProcess("-J-verbose:class").succeeded();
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
    String collection = AssetFolder.font("truetype/wqy/wqy-microhei.ttc").toString();
    String single = AssetFolder.font("truetype/dejavu/DejaVuSans.ttf").toString();
    assertThat(tool("fonts", collection, single, "-o", "Fonts.swift", "--quiet").succeeded())
        .isEmpty();
    assertThat(Disk.read(root.resolve("Fonts.swift"))).contains("\"WenQuanYiMicroHeiMono\"");
  }

  @Test
  void namesSurviveTheCLocaleAndTurkish() {
    new AssetFolder(root).image("A.xcassets/ICON");
    Run.of(
            root,
            "sh",
            "-c",
            "cp -r A.xcassets/ICON.imageset A.xcassets/$(printf 'Caf\\303\\251').IMAGESET")
        .succeeded();
    String swift = tool("xcassets", "A.xcassets").succeeded();
    assertThat(swift).contains("let icon = ImageAsset(name: \"ICON\")");
    assertThat(swift).contains("let café = ImageAsset(name: \"Café\")");
    Run.of(root, "sh", "-c", "rm -r A.xcassets").succeeded();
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
    Run run = tool("colors", "in", "--show-all");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.output())
        .contains("chain.txt:100000:1: error: \"c99999\" has the value \"c100000\"");
    assertThat(run.output()).contains("limit of 200,000 keys");
    assertThat(run.output()).contains("limit of 10,000 characters in a name");
    assertThat(run.output()).containsMatch("deep.json.*limit of 200 levels");
    assertThat(run.output()).containsMatch("deep.xml.*limit of 200 levels");
    assertThat(run.output()).containsMatch("open.xml.*not valid XML");
    assertThat(tool("colors", "class.txt", "--java-class", "C", "--java-output", ".").output())
        .contains("past the limit of one generated Java class");
  }

  private static String lines(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining());
  }
}
