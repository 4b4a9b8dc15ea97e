package dev.l10ngen.core.settings;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests which commas separate paths, and which belong to a name. */
class PathListTest {
  @TempDir Path root;

  @Test
  void commasSeparatePathsWhetherOrNotTheyExist() throws IOException {
    Files.createDirectories(root.resolve("src"));
    assertThat(PathList.split("src, absent/a,,/other/b,", root))
        .containsExactly("src", "absent/a", "/other/b")
        .inOrder();
  }

  @Test
  void aCommaInAnExistingNameBelongsToThePath() throws IOException {
    Path project = Files.createDirectories(root.resolve("Acme, Inc/a,b,c"));
    Files.createDirectories(root.resolve("Acme"));
    List<String> paths =
        List.of(
            project + "/absent/report.html",
            project.toString(),
            "Acme, Inc",
            "Acme",
            "Acme, Inc/a,b,c/..");
    assertThat(PathList.split(String.join(",", paths), root))
        .containsExactlyElementsIn(paths)
        .inOrder();
  }
}
