package dev.l10ngen.processor.kinds.fonts;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.AssetFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the reading of font files, and compares the font names with those that fontconfig reports.
 */
class FontsTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(strings = {"truetype/dejavu", "opentype/cantarell", "truetype/wqy/wqy-microhei.ttc"})
  void givesTheNamesThatFontconfigGives(String path) {
    Prerequisites.requireTool("fc-scan");
    Path input = AssetFolder.systemFont(path);
    String format = "%{family[0]}|%{style[0]}|%{postscriptname}\\n";
    List<String> expected =
        ProcessResult.execute(root, "fc-scan", "-f", format, input.toString())
            .assertSucceeded()
            .lines()
            .toList();
    List<String> actual = new ArrayList<>();
    for (Object family :
        (List<?>)
            new AssetFolder(root).templateContext("fonts", input.toString()).get("families")) {
      for (Object each : (List<?>) ((Map<?, ?>) family).get("fonts")) {
        Map<?, ?> font = (Map<?, ?>) each;
        actual.add(
            ((Map<?, ?>) family).get("name") + "|" + font.get("style") + "|" + font.get("name"));
      }
    }
    assertThat(expected.size()).isAtLeast(2);
    assertThat(actual).containsExactlyElementsIn(expected);
  }

  @Test
  void keepsThePathOnlyWhenAsked() {
    FileHelpers.write(
        root.resolve("Fonts/Sub/a.OTF"),
        FileHelpers.readBytes(AssetFolder.systemFont("opentype/cantarell/Cantarell-Bold.otf")));
    AssetFolder files = new AssetFolder(root).write("Fonts/OFL.txt", "").write("Fonts/._a.otf", "");
    assertThat(files.run("fonts", "Fonts").assertSucceeded()).contains("path: \"a.OTF\"");
    assertThat(files.run("fonts", "Fonts", "--param", "preservePath").assertSucceeded())
        .contains("path: \"Fonts/Sub/a.OTF\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "truetype/dejavu/DejaVuSans.ttf",
        "opentype/cantarell/Cantarell-Bold.otf",
        "truetype/wqy/wqy-microhei.ttc"
      })
  void rejectsATruncatedFont(String path) {
    byte[] whole = FileHelpers.readBytes(AssetFolder.systemFont(path));
    for (int length : new int[] {0, 4, 20, 500, whole.length / 10}) {
      FileHelpers.write(root.resolve("a.ttf"), Arrays.copyOf(whole, length));
      assertThat(new AssetFolder(root).run("fonts", "a.ttf").assertFailed())
          .contains("error: this font cannot be read");
    }
  }

  @Test
  void identifiesWoffFilesAndGitLfsPointers() {
    AssetFolder files =
        new AssetFolder(root)
            .write("a.ttf", "wOF2....")
            .write("b.ttf", "version https://git-lfs.github.com/spec/v1");
    assertThat(files.run("fonts", "a.ttf").assertFailed()).contains("WOFF");
    assertThat(files.run("fonts", "b.ttf").assertFailed()).contains("Git LFS pointer");
  }
}
