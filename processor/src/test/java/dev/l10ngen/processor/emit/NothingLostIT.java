package dev.l10ngen.processor.emit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.io.AtomicFileWriter;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests that a user's file keeps either all of its old content or all of its new content, whatever
 * happens to the process that rewrites it.
 */
class NothingLostIT {
  private static final String PERMISSIONS = "rw-r-----";
  private static final String UNFORMATTED =
      IntStream.range(0, 3_000)
          .mapToObj(i -> "k" + (9_999 - i) + "=text;\n")
          .collect(Collectors.joining());
  private static final String FORMATTED =
      IntStream.range(0, 3_000)
          .mapToObj(i -> "\"k" + (7_000 + i) + "\" = \"text\";\n")
          .collect(Collectors.joining());
  private static final String CODE =
      "let a = NSLocalizedString(\"k9999\", comment: \"\")\n".repeat(3_000);

  @TempDir Path root;

  private Path write(String name, String content) throws IOException {
    return Files.setPosixFilePermissions(
        FileHelpers.write(root.resolve(name), content),
        PosixFilePermissions.fromString(PERMISSIONS));
  }

  private static void assertIntact(Path file, String... versions) throws IOException {
    assertWithMessage("%s is intact", file)
        .that(List.of(versions).contains(FileHelpers.readString(file)))
        .isTrue();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(PERMISSIONS);
  }

  private static String command(String arguments) {
    return "'%s' -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar '%s' %s"
        .formatted(
            ProcessResult.jdkToolPath("java"), Prerequisites.moduleJar("processor"), arguments);
  }

  /** Each disk is a private mount, from which the files are copied back after the run. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "head -c 1000000 /dev/zero > filler; truncate -s -8192 filler | No space left on device",
        "mount -o remount,bind,ro . | Read-only file system"
      })
  void aFullOrReadOnlyDiskLeavesEachFileUnchanged(String diskSetup, String cause)
      throws IOException {
    Prerequisites.requireTool("unshare");
    Prerequisites.require(
        ProcessResult.execute(root, "unshare", "-rm", "true").exitCode() == 0, "mount namespaces");
    Path strings = write("files/Localizable.strings", UNFORMATTED);
    Path code = write("files/main.swift", CODE);
    Path output = write("files/L10n.swift", "// Old.\n");
    String script =
        String.join(
            "\n",
            "mkdir disk && mount -t tmpfs -o size=512k tmpfs disk && cp -p files/* disk && cd disk",
            "(" + diskSetup + ") 2>/dev/null",
            command("format .") + "; echo \"exit $?\"",
            command("migrate main.swift --write >/dev/null") + "; echo \"exit $?\"",
            command("strings Localizable.strings -o L10n.swift") + "; echo \"exit $?\"",
            "ls -A; cp -p *.s* ../files");

    String printed =
        ProcessResult.execute(root, "unshare", "-rm", "sh", "-c", script).assertSucceeded();

    assertThat(printed).containsMatch("(?s)(cannot be written: " + cause + ".*exit 1.*){3}");
    assertThat(printed).doesNotContain(".l10ngen-");
    assertIntact(strings, UNFORMATTED);
    assertIntact(code, CODE);
    assertIntact(output, "// Old.\n");
  }

  @Test
  void aKillLeavesEachFileOldOrNew() throws Exception {
    List<Path> files = new ArrayList<>();
    for (int i = 100; i < 300; i++) {
      files.add(write(i + ".strings", UNFORMATTED));
    }
    Process format =
        new ProcessBuilder("sh", "-c", "exec " + command("format -q ."))
            .directory(root.toFile())
            .start();
    while (format.isAlive() && Files.size(files.get(5)) == UNFORMATTED.length()) {
      Thread.onSpinWait();
    }
    format.destroyForcibly().waitFor();

    assertIntact(files.get(0), FORMATTED);
    for (Path file : files) {
      assertIntact(file, UNFORMATTED, FORMATTED);
    }
  }

  @Test
  void aLinkStaysALink() throws Exception {
    Path real = write("real", "old");
    Path link = Files.createSymbolicLink(root.resolve("link"), real);

    AtomicFileWriter.write(link, "new".getBytes(UTF_8));

    assertThat(Files.isSymbolicLink(link)).isTrue();
    assertIntact(real, "new");
  }

  /** As in Xcode's sandbox, the file may be written but not its folder. */
  @Test
  void onlyAnOutputIsWrittenInPlace() throws IOException {
    Prerequisites.requireTool("setpriv");
    Path strings = write("files/Localizable.strings", UNFORMATTED);
    Path output = write("files/L10n.swift", "// Old.\n");
    String script =
        String.join(
            "\n",
            "cd files && chmod a-w .",
            command("strings Localizable.strings -o L10n.swift") + "; echo \"exit $?\"",
            command("format .") + "; echo \"exit $?\"",
            "chmod u+w .");
    List<String> arguments = new ArrayList<>(List.of("sh", "-c", script));
    if (System.getProperty("user.name").equals("root")) {
      arguments.addAll(0, List.of("setpriv", "--bounding-set=-dac_override"));
    }

    String printed =
        ProcessResult.execute(root, arguments.toArray(String[]::new)).assertSucceeded();

    assertThat(printed).containsMatch("(?s)Wrote L10n.swift.exit 0.*cannot be written.*exit 1");
    assertThat(FileHelpers.readString(output)).contains("static var k9999: String");
    assertIntact(strings, UNFORMATTED);
  }
}
