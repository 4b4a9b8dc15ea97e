package dev.l10ngen.processor.kinds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.kinds.colors.ColorsKind;
import dev.l10ngen.processor.kinds.fonts.FontsKind;
import dev.l10ngen.processor.kinds.ib.StoryboardsKind;
import dev.l10ngen.processor.kinds.xcassets.XcassetsKind;
import dev.l10ngen.processor.testing.AssetFolder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares our template contexts with those that SwiftGen expects for its own test inputs. */
class SwiftGenContextTest {
  private final AssetFolder swiftGen = new AssetFolder(Prerequisites.corpusPath("swiftgen/input"));

  @ParameterizedTest
  @CsvSource({
    "colors, Colors/defaults, Colors/colors.xml",
    "colors, Colors/defaults, Colors/colors.json",
    "colors, Colors/defaults, Colors/colors.clr",
    "colors, Colors/extra, Colors/extra.txt",
    "colors, Colors/multiple, Colors/extra.txt Colors/colors.clr",
    "colors, Colors/argb, Colors/colors-argb.xml --option colorFormat=argb",
    "xcassets, XCAssets/all, XCAssets",
    "xcassets, XCAssets/files, XCAssets/Files.xcassets",
    "images, XCAssets/food, XCAssets/Food.xcassets",
    "xcassets, XCAssets/styles, XCAssets --filter Styles",
    "xcassets, XCAssets/symbols, XCAssets/Symbols.xcassets",
    "xcassets, XCAssets/targets, XCAssets/Targets.xcassets",
    "ib, IB-iOS/all, IB-iOS",
    "ib, IB-iOS/anonymous, IB-iOS/Anonymous.storyboard",
    "ib, IB-iOS/messages, IB-iOS/Message.storyboard",
    "storyboards, IB-macOS/all, IB-macOS",
    "ib, IB-macOS/anonymous, IB-macOS/Anonymous.storyboard",
    "ib, IB-macOS/messages, IB-macOS/Message.storyboard"
  })
  void hasEveryFieldThatSwiftGenHas(String kind, String expected, String arguments) {
    assertHas(expected(expected), swiftGen.templateContext(kind, arguments.split(" ")), expected);
  }

  @Test
  void emptyContextsMatchSwiftGens() {
    assertEmpty("Colors", new ColorsKind());
    assertEmpty("XCAssets", new XcassetsKind());
    assertEmpty("Fonts", new FontsKind());
    assertEmpty("IB-iOS", new StoryboardsKind(""));
    assertEmpty("IB-macOS", new StoryboardsKind(""));
  }

  private static <M> void assertEmpty(String name, ResourceKind<List<M>> kind) {
    assertHas(
        expected(name + "/empty"),
        kind.contexts(List.of(), finding -> {}).forHandlebars(Map.of()),
        name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "bad-value.txt | :3:1: error: \"ArticleTitle\" has the value \"thisIsn'tAColor\"",
        "bad-value.xml | :3:3: error: \"ArticleTitle\" has the value \"this isn't a color\"",
        "bad-value.json | :2:5: error: \"ArticleTitle\" has the value \"this isn't a color\"",
        "bad-name.xml | :4:3: error: \"foo\" refers to \"bar\", which this file does not define",
        "bad-syntax.xml | :3:3: error: the colour \"#33fe66\" has no name",
        "bad-syntax.json | error: this is not valid JSON",
        "bad.clr | error: this cannot be read as a macOS colour list"
      })
  void rejectsSwiftGensBadInputs(String file, String message) {
    String output = swiftGen.run("colors", "Colors/" + file).assertFailed();
    assertThat(output).contains(file);
    assertThat(output).contains(message);
  }

  /** SwiftGen's only complaint about this file is that it is UTF-16. */
  @Test
  void readsSwiftGensUtf16TextFile() {
    assertThat(swiftGen.run("colors", "Colors/bad-syntax.txt").assertSucceeded())
        .contains("mxNotificationsUnreadBgColor = ColorName(rgbaValue: 0xcfe6f5ff)");
  }

  private static Map<?, ?> expected(String name) {
    return AssetFolder.parseYaml(
        FileHelpers.readString(Prerequisites.corpusPath("swiftgen/expected/" + name + ".yaml")));
  }

  private static void assertHas(Object expected, Object actual, String path) {
    if (expected instanceof Map<?, ?> fields && actual instanceof Map<?, ?> ours) {
      fields.forEach((name, value) -> assertHas(value, ours.get(name), path + "." + name));
    } else if (expected instanceof List<?> items && actual instanceof List<?> ours) {
      assertWithMessage(path).that(ours).hasSize(items.size());
      for (int i = 0; i < items.size(); i++) {
        assertHas(items.get(i), ours.get(i), path + "[" + i + "]");
      }
    } else {
      assertWithMessage(path).that(actual).isEqualTo(expected);
    }
  }
}
