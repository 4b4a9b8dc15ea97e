package dev.l10ngen.processor.kinds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the Java classes that are generated for images, colours, fonts and storyboards with
 * strict options, and runs code that uses them.
 */
class AssetJavaTest {
  @TempDir Path root;
  private AssetFolder resources;

  @BeforeEach
  void resources() {
    resources = new AssetFolder(root.resolve("src/main/resources"));
  }

  private FixtureProject project(String annotations, String... expressions) {
    return new FixtureProject(root)
        .writeSource(
            "package-info",
            "/** An app. */\n" + annotations.replace("@", "@dev.l10ngen.") + "\npackage app;\n")
        .writeSource(
            "Use",
            """
            package app;
            /** Uses assets. */
            final class Use {
              /** No instances. */
              private Use() {}
              /** Reads.
               * @param in a stream
               * @return its text
               * @throws Exception never */
              static String text(java.io.InputStream in) throws Exception {
                try (in) { return new String(in.readAllBytes(), "UTF-8"); }
              }
              /** Evaluates.
               * @return values
               * @throws Exception never */
              static Object[] values() throws Exception { return new Object[] {%s}; }
            }
            """
                .formatted(String.join(", ", expressions)));
  }

  private List<Object> values(String annotations, String... expressions) {
    return List.of(
        (Object[]) project(annotations, expressions).compileAndLoad().callStatic("Use.values"));
  }

  @Test
  void imagesOpenByScaleAndAppearance() {
    for (String name : "a.png a@3x.png a~dark@2x.png b@2x.png b.svg c~dark.png".split(" ")) {
      resources.write("My Pictures/" + name, name);
    }
    assertThat(
            values(
                "@GenerateImages(\"My Pictures\")",
                "text(Asset.a.open())",
                "text(Asset.a.file(1.5).url().openStream())",
                "Asset.a.file(4).fileName()",
                "text(Asset.a.file(3, Asset.AssetAppearance.DARK).open())",
                "Asset.b.file(2, Asset.AssetAppearance.DARK).fileName()",
                "Asset.b.file(3).fileName()",
                "text(Asset.c.open())",
                "Asset.a.files().size()"))
        .containsExactly(
            "a.png", "a@3x.png", "a@3x.png", "a~dark@2x.png", "b@2x.png", "b.svg", "c~dark.png", 3)
        .inOrder();
  }

  @Test
  void swiftGensCatalogs() {
    for (String name : List.of("Styles", "Food", "Files", "Targets", "Symbols")) {
      resources.copyCorpusCatalog(
          "swiftgen/input/XCAssets/" + name + ".xcassets", "All/" + name + ".xcassets");
    }
    assertThat(
            values(
                "@GenerateImages(\"All\")",
                "Asset.Food.Round.Double.cherry.name()",
                "Asset.Food.private_.name()",
                "Asset.Styles.Vengo.primary.light().hex()",
                "Asset.Styles.Vengo.primary.dark().argb()",
                "text(Asset.Files.data.open())",
                "text(Asset.Symbols.plus.open())",
                "Asset.Targets.bottles.name()"))
        .containsExactly(
            "Round/Double/Cherry",
            "private",
            "#eae6de",
            0xFF423C4D,
            "Data.json",
            "plus.circle.fill.svg",
            "Bottles")
        .inOrder();
  }

  @Test
  void realApps() {
    resources
        .copyCorpusCatalog("rectangle/Assets.xcassets", "Assets.xcassets")
        .copyCorpusCatalog("home-assistant/SharedAssets.xcassets", "SharedAssets.xcassets")
        .write(
            "Main.storyboard",
            FileHelpers.readString(Prerequisites.corpusPath("rectangle/Main.storyboard")));
    assertThat(
            values(
                "@GenerateImages({\"Assets.xcassets\", \"SharedAssets.xcassets\"})"
                    + " @GenerateStoryboards(\"Main.storyboard\")",
                "Asset.Assets.centerTemplate.name()",
                "Storyboard.Main.name",
                "Storyboard.Main.Scene.accessibilityWindowController"))
        .containsExactly("centerTemplate", "Main", "AccessibilityWindowController");
  }

  @Test
  void coloursAndFonts() {
    resources.write("colors.txt", "Article body : #04010203\ndefault : 339666\nSame : default");
    Path font = AssetFolder.systemFont("truetype/wqy/wqy-microhei.ttc");
    FileHelpers.write(resources.root().resolve("Fonts/a.ttc"), FileHelpers.readBytes(font));
    GeneratedCode built =
        project(
                "@GenerateColors(value = \"colors.txt\", colorFormat = dev.l10ngen.GenerateColors.Format.ARGB)"
                    + " @GenerateFonts(\"Fonts\")",
                "ColorName.articleBody.red()",
                "ColorName.articleBody.green()",
                "ColorName.articleBody.blue()",
                "ColorName.articleBody.alpha()",
                "ColorName.articleBody.hex()",
                "ColorName.default_.equals(ColorName.same)",
                "FontFamily.WenQuanYiMicroHeiMono.regular.name()",
                "FontFamily.WenQuanYiMicroHeiMono.regular.index()",
                "FontFamily.WenQuanYiMicroHei.regular.open().readAllBytes().length")
            .compileAndLoad();
    assertThat(List.of((Object[]) built.callStatic("Use.values")))
        .containsExactly(
            1,
            2,
            3,
            4,
            "#01020304",
            true,
            "WenQuanYiMicroHeiMono",
            1,
            FileHelpers.readBytes(font).length)
        .inOrder();
    assertThat(FileHelpers.readString(built.sourceFile("ColorName.java")))
        .contains("background:#339666");
    assertThat(FileHelpers.readString(built.sourceFile("FontFamily.swift")))
        .contains("enum FontFamily");
    assertThat(FileHelpers.findFiles(built.classesFolder(), ".ttc")).hasSize(1);
  }

  @Test
  void specialCharactersAreEscaped() throws ReflectiveOperationException {
    String name = AssetFolder.TEXT_NEEDING_ESCAPES.replace('/', '_').replaceAll("[^ -~]", "\n");
    resources
        .writeImageSet("A.xcassets/" + name)
        .write(
            "colors.xml",
            "<resources><color name='"
                + AssetFolder.escapeXml(AssetFolder.TEXT_NEEDING_ESCAPES)
                + "'>#010203</color></resources>")
        .write(
            "Main.storyboard",
            AssetFolder.storyboardXml(
                "",
                "<viewController storyboardIdentifier='"
                    + AssetFolder.escapeXml(AssetFolder.TEXT_NEEDING_ESCAPES)
                    + "'/>"));
    GeneratedCode built =
        project(
                "@GenerateImages(\"A.xcassets\") @GenerateColors(\"colors.xml\") @GenerateStoryboards(\"Main.storyboard\")")
            .compileAndLoad();
    assertThat(built.loadClass("Asset").getFields()[0].get(null).toString()).isEqualTo(name);
    assertThat(built.loadClass("ColorName").getFields()[0].get(null).toString())
        .isEqualTo("#010203");
    assertThat(built.loadClass("Storyboard.Main.Scene").getFields()[0].get(null))
        .isEqualTo(AssetFolder.TEXT_NEEDING_ESCAPES);
    assertThat(FileHelpers.readString(built.sourceFile("StoryboardSegue.swift")))
        .contains("enum StoryboardSegue");
  }

  @Test
  void anyNamesCompileAndSoDoThousands() {
    for (String name :
        "String List URL Override Object Arrays Integer ImageAsset Asset IOException".split(" ")) {
      resources.write("P/" + name + "/a.png", name).write("P/Sub/" + name + "/a.png", name);
    }
    for (String name : "java app class 1 a-b a_b toString files".split(" ")) {
      resources.write("P/" + name + ".png", name);
    }
    resources.write(
        "colors.txt",
        IntStream.range(0, 5_900)
            .mapToObj(i -> "c%d : %06x\n".formatted(i, i))
            .collect(Collectors.joining()));
    assertThat(
            values(
                "@GenerateImages(\"P\") @GenerateColors(value = \"colors.txt\", templates = {})",
                "text(Asset.Sub.ImageAsset_.a.open())",
                "text(Asset.java.open())",
                "ColorName.c5899.argb()"))
        .containsExactly("ImageAsset", "java", 0xFF000000 + 5_899);
  }

  @Test
  void anInputErrorCausesNoErrorsInCallingCode() {
    resources.write("colors.txt", "good : 010203\nbad : 0102");
    var errors = project("@GenerateColors(\"colors.txt\")", "ColorName.good").compile().errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).getMessage(Locale.ROOT)).contains("colors.txt:2:1");
  }
}
