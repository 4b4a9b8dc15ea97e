package dev.l10ngen.processor.kinds.xcassets;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.AssetFolder;
import dev.l10ngen.processor.testing.CliRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests how the {@code check} command finds missing and unused assets. */
class AssetChecksTest {
  private static final Pattern FINDING =
      Pattern.compile("([\\w.]+:\\d+):\\d+: (?:error|warning): [^\"]*\"(.*?)\".*\\[(.*)]");

  @TempDir Path root;
  private AssetFolder app;

  @BeforeEach
  void catalog() {
    app =
        new AssetFolder(root)
            .writeContentsJson("A.xcassets/Exotic", "{'properties': {'provides-namespace': true}}")
            .writeImageSet("A.xcassets/Exotic/Banana")
            .writeContentsJson("A.xcassets/Brand.colorset", "{}")
            .writeContentsJson("A.xcassets/AccentColor.colorset", "{}")
            .writeContentsJson("A.xcassets/AppIcon.appiconset", "{}");
  }

  private List<String> findingsOf(String rule, String... more) {
    Stream<String> start = Stream.of("check", "--sources", ".", "--show-all");
    Stream<String> rest = more.length == 0 ? Stream.of("A.xcassets") : Stream.of(more);
    CliRunner.Result result = app.run(Stream.concat(start, rest).toArray(String[]::new));
    assertWithMessage(result.err()).that(result.err()).containsMatch("\\d+ errors?, ");
    return FINDING
        .matcher(result.out())
        .results()
        .filter(it -> it.group(3).equals(rule))
        .map(it -> rule.equals("unused-asset") ? it.group(2) : it.group(1) + " " + it.group(2))
        .toList();
  }

  @Test
  void findsMissingNamesInCode() {
    app.writeImageSet("Widget/W.xcassets/theirs").write("Loose/photo@2x.jpg", "");
    app.write(
        "a.swift",
        """
        UIImage(named: "a"); NSImage(named: NSImage.Name("b")); Image(decorative: "c")
        Image("Banana"); #imageLiteral(resourceName: "d"); NSDataAsset(name: "e")
        UIColor(named: "f", in: nil, compatibleWith: nil); Color("Exotic/Banana")
        Image("Exotic/Banana"); UIImage(named: "Exotic/Banana.png"); Color("Brand")
        Image(systemName: "star"); UIImage(systemName: "star"); NSImage(named: "NSCaution")
        // Image("comment")
        Image("flag_\\(code)"); Image("flag_" + code); AsyncImage("url"); Color("#ff0000")
        Image("theirs"); UIImage(named: "photo.jpg"); UIImage(named: "AppIcon")
        Image("quiet") // l10ngen:ignore missing-asset
        """);
    app.write("b.m", "[UIImage imageNamed:@\"g\"];\n[NSColor colorNamed:@\"h\" bundle:nil];");
    assertThat(findingsOf("missing-asset"))
        .containsExactly(
            "a.swift:1 a",
            "a.swift:1 b",
            "a.swift:1 c",
            "a.swift:2 Banana",
            "a.swift:2 d",
            "a.swift:2 e",
            "a.swift:3 f",
            "a.swift:3 Exotic/Banana",
            "b.m:1 g",
            "b.m:2 h");
    app.run("check", "A.xcassets", "--sources", ".").assertFailed();
  }

  @Test
  void findsMissingNamesInInterfaceFiles() {
    app.write(
        "a.xib",
        """
        <document><imageView image="a" highlightedImage="star"/><color key="tint" name="b"/>
        <state image="Exotic/Banana" backgroundImage="c"/><color name="Brand"/>
        <imageView image="gear" catalog="system"/><color name="labelColor" catalog="System"/>
        <userDefinedRuntimeAttribute type="image" keyPath="icon" value="d"/><cell image="inline"/>
        <resources><image name="star" catalog="system"/>
        <image name="inline"><mutableData/></image></resources></document>
        """);
    assertThat(findingsOf("missing-asset"))
        .containsExactly("a.xib:1 a", "a.xib:1 b", "a.xib:2 c", "a.xib:4 d");
    assertThat(findingsOf("unused-asset")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.swift | let a = Asset.Exotic.banana.image",
        "a.swift | typealias E = Asset.Exotic; let a = E.banana",
        "a.swift | let name = \"Exotic/Banana\"",
        "a.swift | Image(\"Exotic/\\(fruit)\")",
        "a.swift | Image(.Exotic.banana)",
        "A.java | class A { Object a = app.Asset.Exotic.banana.url(); }",
        "Info.plist | <plist><string>Exotic/Banana</string></plist>"
      })
  void countsAsAUse(String file, String code) {
    app.write(file, code)
        .write("b.swift", "Asset.logo; Asset.Exotic.mango")
        .writeImageSet("A.xcassets/Logo")
        .writeImageSet("A.xcassets/Exotic/Mango");
    assertThat(findingsOf("unused-asset")).containsExactly("Brand");
  }

  @Test
  void commentsAndGeneratedCodeDoNotCountAsUses() {
    app.write("a.swift", "// Asset.Exotic.banana\nlet a = fruit.bananas; let b = shop.branding");
    app.write("b.swift", "Asset.logo; Asset.Exotic.mango")
        .writeImageSet("A.xcassets/Logo")
        .writeImageSet("A.xcassets/Exotic/Mango");
    app.run("xcassets", "A.xcassets", "-o", "Asset.swift").assertSucceeded();
    assertThat(findingsOf("unused-asset")).containsExactly("Brand", "Exotic/Banana");
    assertThat(findingsOf("unused-asset", "A.xcassets", "--ignore", "unused-asset:Exotic/*"))
        .containsExactly("Brand");
  }

  @Test
  void knowsTheAccessorsOfAConfiguration() {
    app.write("a.swift", "let a = Media.A.brand; let b = Media.A.Exotic.mango")
        .writeImageSet("A.xcassets/Exotic/Mango")
        .write(
            "swiftgen.yml",
            """
            xcassets:
              inputs: A.xcassets
              outputs:
                templateName: swift5
                output: Media.swift
                params: {enumName: Media, forceFileNameEnum: true}
            """);
    assertThat(findingsOf("unused-asset", "--config", "swiftgen.yml"))
        .containsExactly("Exotic/Banana");
  }

  @Test
  void aBaselineSuppressesKnownFindings() {
    app.write("a.swift", "Image(\"a\")");
    findingsOf("missing-asset", "A.xcassets", "--baseline", "base.txt", "--update-baseline");
    app.write("a.swift", "\nImage(\"a\"); Image(\"b\")");
    assertThat(findingsOf("missing-asset", "A.xcassets", "--baseline", "base.txt"))
        .containsExactly("a.swift:2 b");
  }

  @Test
  void rectanglesStoryboardHasNoMissingAssetUntilAnImageIsRenamed() throws IOException {
    app.copyCorpusCatalog("rectangle/Assets.xcassets", "R.xcassets");
    Files.copy(
        Prerequisites.corpusPath("rectangle/Main.storyboard"), root.resolve("Main.storyboard"));
    assertThat(findingsOf("missing-asset", "R.xcassets")).isEmpty();
    Path set =
        FileHelpers.findFiles(root, "/centerTemplate.imageset/Contents.json").get(0).getParent();
    Files.move(set, set.resolveSibling("renamed.imageset"));
    assertThat(findingsOf("missing-asset", "R.xcassets"))
        .contains("Main.storyboard:1098 centerTemplate");
  }

  @Test
  void aFolderWhoseNamesComeFromElsewhereGetsOneNote() {
    Stream.of("at", "be", "ch", "dk", "ee")
        .forEach(code -> app.writeImageSet("A.xcassets/Flags/" + code));
    app.write("a.swift", "Image(server.country); Color.brand; Asset.Exotic.mango")
        .writeImageSet("A.xcassets/Exotic/Mango");
    assertThat(findingsOf("unused-asset")).containsExactly("Exotic/Banana");
    assertThat(app.run("check", ".", "--sources", ".").out())
        .contains("no use found for 5 assets in A.xcassets/Flags, since the project names few");
  }
}
