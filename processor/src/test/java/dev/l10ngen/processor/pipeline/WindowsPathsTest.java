package dev.l10ngen.processor.pipeline;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.InputPaths;
import dev.l10ngen.core.settings.OptionValues;
import dev.l10ngen.core.settings.RunSettings;
import dev.l10ngen.core.usage.Workspace;
import dev.l10ngen.processor.kinds.RequestedOutputs;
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

/** Tests jobs on a file system whose paths have drive letters and backslashes. */
class WindowsPathsTest {
  private final FileSystem disk = Jimfs.newFileSystem(Configuration.windows());
  private final Path home = disk.getPath("C:\\my app");
  private final Workspace workspace = Workspace.of(RunSettings.DEFAULT);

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

  private InputPaths inputs(String name) {
    return InputPaths.from(home, List.of(name), Optional.empty());
  }

  private List<String> findings(List<Job> jobs) {
    return Pipeline.check(jobs, workspace).report().findings().stream()
        .map(it -> it.rule().id() + " " + it.key())
        .toList();
  }

  @Test
  void aCheckFindsEveryFormatBelowAFolder() throws InvalidInputException {
    assertThat(
            findings(
                JobDiscovery.findJobs(
                        inputs("."), OptionValues.NONE, KindRegistry.ALL, workspace.snapshot())
                    .value()))
        .containsExactly("missing-key b", "missing-key d", "missing-key f");
  }

  @ParameterizedTest
  @CsvSource({
    "ios\\Localizable.strings, b",
    "C:\\my app\\ios\\en.lproj, b",
    "res\\strings.xml, d",
    ".\\server\\messages.properties, f"
  })
  void aTableCanBeNamedWithBackslashes(String name, String key) throws InvalidInputException {
    Job job =
        Job.create(KindRegistry.STRINGS, inputs(name), OptionValues.NONE, RequestedOutputs.NONE);

    assertThat(findings(List.of(job))).containsExactly("missing-key " + key);
  }
}
