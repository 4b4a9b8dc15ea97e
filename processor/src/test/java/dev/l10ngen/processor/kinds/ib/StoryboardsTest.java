package dev.l10ngen.processor.kinds.ib;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.AssetFolder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the reading of storyboards, and the Swift code that is generated from them. */
class StoryboardsTest {
  private static final String TARGET_CONTROLLER =
      "<viewController id='1' storyboardIdentifier='Café' customClass='Home' customModule='Old' customModuleProvider='target'/>";

  @TempDir Path root;

  private AssetFolder writeMainStoryboard(String text) {
    return new AssetFolder(root).write("Main.storyboard", text);
  }

  @Test
  void theTargetsModuleComesFromTheParameter() {
    AssetFolder files = writeMainStoryboard(AssetFolder.storyboardXml("1", TARGET_CONTROLLER));
    assertThat(files.run("ib", ".").assertSucceeded()).contains("café = SceneType<Home>");
    assertThat(files.run("ib", ".", "--param", "module=App").assertSucceeded())
        .contains("<App.Home>");
    assertThat(
            files
                .run("ib", ".", "--param", "module=App", "--param", "ignoreTargetModule")
                .assertSucceeded())
        .contains("café = SceneType<Home>");
  }

  @Test
  void anInitialPlaceholderHasTheClassOfItsScene() {
    AssetFolder files =
        writeMainStoryboard(
                AssetFolder.storyboardXml(
                    "9", "<viewControllerPlaceholder id='9' storyboardName='Other'/>"))
            .write(
                "Other.storyboard", AssetFolder.storyboardXml("2", "<tabBarController id='2'/>"));
    assertThat(files.run("ib", ".").assertSucceeded())
        .contains(
            "StoryboardScene.Main {\n  internal static let initialScene = InitialSceneType<UIKit.UITabBarController>");
    assertThat(files.run("ib", "Main.storyboard").assertSucceeded())
        .contains("InitialSceneType<UIKit.UIViewController>");
  }

  @Test
  void readsEachEncodingAndLineEnding() {
    String clean = AssetFolder.storyboardXml("1", TARGET_CONTROLLER);
    String expected = writeMainStoryboard(clean).run("ib", ".").assertSucceeded();
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String text :
          List.of(
              "\uFEFF" + clean, clean.replace("\n", "\r\n"), clean.replace('\n', '\r').strip())) {
        FileHelpers.write(root.resolve("Main.storyboard"), text.getBytes(Charset.forName(charset)));
        assertThat(new AssetFolder(root).run("ib", ".").assertSucceeded()).isEqualTo(expected);
      }
    }
    FileHelpers.write(root.resolve("Main.storyboard"), clean.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(new AssetFolder(root).run("ib", ".").assertFailed()).contains("legacy code page");
    assertThat(
            new AssetFolder(root)
                .run("ib", ".", "--option", "encoding=windows-1252")
                .assertSucceeded())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'Home' | 'A>(); exit(1)' | 3 | the customClass \"A>(); exit(1)\" is not an identifier",
        "'Home' | “Home” | 3 | not valid XML",
        "</scene> | `` | 4 | not valid XML",
        "id='1' | id='2' | 2 | the initial scene \"1\" is not in this storyboard",
        "iOS.CocoaTouch | Other | 2 | its targetRuntime \"Other\" is unknown",
        "Storyboard.XIB | XIB | 2 | this is not a storyboard",
        "<scene> | `<<<<<<< HEAD ` | 3 | merge-conflict marker"
      })
  void reportsTheErrorAtItsLine(String part, String replacement, int line, String message) {
    String output =
        writeMainStoryboard(
                AssetFolder.storyboardXml("1", TARGET_CONTROLLER).replace(part, replacement))
            .run("ib", ".")
            .assertFailed();
    assertThat(output).contains("Main.storyboard:" + line + ":");
    assertThat(output).contains(message);
  }
}
