package dev.l10ngen.processor.job;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.l10ngen.processor.control.Settings;
import dev.l10ngen.processor.findings.Outcome;
import dev.l10ngen.processor.findings.Refusal;
import dev.l10ngen.processor.kinds.Inputs;
import dev.l10ngen.processor.kinds.Options;
import dev.l10ngen.processor.kinds.Request;
import dev.l10ngen.processor.kinds.Workspace;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jobs on a file system whose paths have drives and backslashes. */
class WindowsPathsTest {
  private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
  private final Path home = disk.getPath("C:\\my app");
  private final Workspace workspace = Workspace.of(Settings.DEFAULT);

  @BeforeEach
  void writeFiles() throws IOException {
    write("ios/en.lproj/Localizable.strings", "a = A; b = B;");
    write("ios/de.lproj/Localizable.strings", "a = Ah;");
    write(
        "res/values/strings.xml",
        "<resources><string name='c'>C</string><string name='d'>D</string></resources>");
    write("res/values-de/strings.xml", "<resources><string name='c'>Ce</string></resources>");
    write("server/messages.properties", "e=E\nf=F");
    write("server/messages_de.properties", "e=Eh");
  }

  @AfterEach
  void close() throws IOException {
    disk.close();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(home.resolve(path).getParent());
    Files.writeString(home.resolve(path), text);
  }

  private Inputs inputs(String name) {
    return Inputs.from(home, List.of(name), Optional.empty());
  }

  private List<String> findings(Outcome<List<Job>> jobs) throws Refusal {
    return Inspection.run(jobs, workspace).findings().stream()
        .map(it -> it.rule().id() + " " + it.key())
        .toList();
  }

  @Test
  void aCheckFindsEveryFormatBelowAFolder() throws Refusal {
    assertThat(findings(Discovery.below(inputs("."), Options.NONE, Kinds.ALL, workspace)))
        .containsExactly("missing-key b", "missing-key d", "missing-key f");
  }

  @ParameterizedTest
  @CsvSource({
    "ios\\Localizable.strings, b",
    "C:\\my app\\ios\\en.lproj, b",
    "res\\strings.xml, d",
    ".\\server\\messages.properties, f"
  })
  void aTableCanBeNamedWithBackslashes(String name, String key) throws Refusal {
    Job job = new Job(Kinds.USUAL, Request.toRead(inputs(name), Options.NONE));

    assertThat(findings(new Outcome<>(List.of(job), List.of())))
        .containsExactly("missing-key " + key);
  }
}
