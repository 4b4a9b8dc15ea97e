package dev.l10ngen.processor.kinds.xcassets;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Outcome;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.kinds.JobRequest;
import dev.l10ngen.processor.kinds.RequestedOutputs;
import dev.l10ngen.processor.kinds.xcassets.catalog.AssetCatalog;
import dev.l10ngen.processor.testing.AssetFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the reading of asset catalogs and plain folders of images. */
class CatalogTest {
  private static final String DARK =
      "'appearances': [{'appearance': 'luminosity', 'value': 'dark'}]";

  @TempDir Path root;

  private AssetFolder files() {
    return new AssetFolder(root);
  }

  private Outcome<List<AssetCatalog>> read(String input) {
    InputPaths inputs = InputPaths.from(root, List.of(input), Optional.empty());
    try {
      return new XcassetsKind()
          .read(
              new JobRequest(
                  inputs, Optional.empty(), RequestedOutputs.NONE, JobRequest.Purpose.CHECK),
              Workspace.of(RunSettings.DEFAULT));
    } catch (InvalidInputException e) {
      throw new AssertionError(e);
    }
  }

  private List<String> variants(String input) {
    return read(input)
        .value()
        .get(0)
        .assets()
        .flatMap(
            asset ->
                asset.variants().stream()
                    .map(
                        it ->
                            asset.lookupName()
                                + " "
                                + it.scale()
                                + (it.isDark() ? " dark " : " ")
                                + it.file().getFileName()))
        .toList();
  }

  // The Display P3 rows are sRGB's red and green primaries, expressed in Display P3.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "srgb | 'red': '0.200', 'green': '1.000', 'blue': '0.000', 'alpha': '0.800' | 33ff00cc",
        "srgb | 'red': '51', 'green': '1', 'blue': '0', 'alpha': '1' | 330100ff",
        "srgb | 'red': '0x33', 'green': '0xFf', 'blue': '0x01', 'alpha': '1.000' | 33ff01ff",
        "srgb | 'red': 0.2, 'green': 1, 'blue': 0, 'alpha': 1 | 33ff00ff",
        "srgb | 'red': '0,200', 'green': '1,000', 'blue': '0,000' | 33ff00ff",
        "extended-srgb | 'red': '1.093', 'green': '-0.227', 'blue': '0.200' | ff0033ff",
        "extended-linear-srgb | 'red': '0.216', 'green': '1.000', 'blue': '0.000' | 80ff00ff",
        "gray-gamma-22 | 'white': '0.600', 'alpha': '0.200' | 99999933",
        "extended-gray | 'white': '0x99' | 999999ff",
        "display-p3 | 'red': '0.9175', 'green': '0.2003', 'blue': '0.1386' | ff0000ff",
        "display-p3 | 'red': '0.4584', 'green': '0.9853', 'blue': '0.2983' | 00ff00ff"
      })
  void readsComponents(String space, String components, String expected) {
    files()
        .writeContentsJson(
            "A.xcassets/c.colorset",
            "{'colors': [{'color': {'color-space': '%s', 'components': {%s}}}]}"
                .formatted(space, components));
    AssetCatalog.AppearanceColors colors =
        read("A.xcassets").value().get(0).assets().findFirst().orElseThrow().colors().orElseThrow();
    assertThat(colors.light().hex()).isEqualTo(expected);
    assertThat(colors.dark()).isEqualTo(colors.light());
  }

  @ParameterizedTest
  @ValueSource(strings = {"'256'", "'0x100'", "'half'", "'NaN'", "''", "'128.0'", "[]"})
  void rejectsAnInvalidComponentAtItsLine(String white) {
    files()
        .writeContentsJson(
            "A.xcassets/c.colorset",
            "{'colors': [{'color': {'components': {\n'white': " + white + "}}}]}");
    assertThat(files().run("xcassets", "A.xcassets").assertFailed())
        .contains("Contents.json:2:10: error: the white of this colour");
  }

  @Test
  void choosesTheUniversalVariants() {
    String contrast = "'appearances': [{'appearance': 'contrast', 'value': 'high'}]";
    files()
        .writeContentsJson(
            "A.xcassets/a.imageset",
            "{'images': [{'filename': 'pad.png', 'idiom': 'ipad', 'scale': '2x'},"
                + ("{'filename': 'high.png', 'idiom': 'universal', 'scale': '2x', "
                    + contrast
                    + "},")
                + "{'filename': 'fr.png', 'idiom': 'universal', 'scale': '2x', 'locale': 'fr'},"
                + "{'filename': 'TWO.png', 'idiom': 'universal', 'scale': '2x'}, {'scale': '3x'},"
                + ("{'filename': 'dark.pdf', 'idiom': 'universal', " + DARK + "}]}"));
    for (String name :
        List.of("pad.png", "high.png", "fr.png", "two.png", "dark.pdf", "._two.png")) {
      files().write("A.xcassets/a.imageset/" + name, name);
    }
    assertThat(variants("A.xcassets"))
        .containsExactly("a 2 two.png", "a 0 dark dark.pdf")
        .inOrder();
    assertThat(read("A.xcassets").findings()).isEmpty();
  }

  @Test
  void readsAPlainFolder() {
    for (String name :
        "logo.png logo@2x.png logo~dark@2x.png logo.svg sub/me.JPG notes.txt ._x.png".split(" ")) {
      files().write("Pictures/" + name, name);
    }
    assertThat(variants("Pictures"))
        .containsExactly(
            "logo 1 logo.png",
            "logo 2 logo@2x.png",
            "logo 0 logo.svg",
            "logo 2 dark logo~dark@2x.png",
            "me.JPG 1 me.JPG")
        .inOrder();
    assertThat(files().run("images", "Pictures").assertSucceeded())
        .contains("enum Sub {\n    internal static let me = ImageAsset(name: \"me.JPG\")");
  }

  @Test
  void followsSymbolicLinksButNotCycles() throws IOException {
    files()
        .writeImageSet("Elsewhere/real")
        .writeImageSet("A.xcassets/iOS 13.0/own")
        .write("A.xcassets/.DS_Store", "");
    Files.createSymbolicLink(
        root.resolve("A.xcassets/alias.imageset"), root.resolve("Elsewhere/real.imageset"));
    Files.createSymbolicLink(root.resolve("A.xcassets/iOS 13.0/up"), root.resolve("A.xcassets"));
    assertThat(variants("A.xcassets")).containsExactly("alias 1 a.png", "own 1 a.png");
  }

  @Test
  void reportsAFileThatIsNotInTheSet() {
    files()
        .writeImageSet("A.xcassets/b")
        .writeContentsJson(
            "A.xcassets/a.imageset", "{'images': [\n{'filename': '../b.imageset/a.png'}]}")
        .writeContentsJson(
            "A.xcassets/AppIcon.appiconset", "{'images': [{'filename': 'icon.png'}]}");
    String output = files().run("check", "A.xcassets").assertSucceeded();
    assertThat(output)
        .contains("Contents.json:2:14: warning: \"a\" refers to the file \"../b.imageset/a.png\"");
    assertThat(output)
        .contains(
            "\"AppIcon\" refers to the file \"icon.png\", which does not exist [missing-asset-file]");
    assertThat(variants("A.xcassets")).containsExactly("b 1 a.png");
  }

  @Test
  void warnsOfANameThatTwoGroupsHave() {
    files().writeImageSet("A.xcassets/One/a").writeImageSet("A.xcassets/Two/a");
    assertThat(files().run("xcassets", "A.xcassets").err())
        .contains("only that one gets an accessor");
  }

  @Test
  void rejectsInputThatIsNotAValidCatalog() {
    files()
        .write("Empty/notes.txt", "")
        .writeContentsJson("A.xcassets/a.imageset", "{\n'images': 3}");
    files().writeImageSet("Deep.xcassets" + "/a".repeat(40));
    assertThat(files().run("xcassets", "Empty").assertFailed())
        .contains("no asset catalog and no image");
    assertThat(files().run("xcassets", "A.xcassets").assertFailed())
        .contains(":2:11: error: \"images\" must be an array");
    assertThat(files().run("xcassets", "Deep.xcassets").assertFailed())
        .contains("limit of 32 levels of folders");
  }
}
