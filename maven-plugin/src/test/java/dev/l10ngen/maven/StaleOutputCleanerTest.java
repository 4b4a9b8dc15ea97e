package dev.l10ngen.maven;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the edge cases of {@link StaleOutputCleaner} that the builds in build-tests do not reach.
 */
class StaleOutputCleanerTest {
  // This is the SHA-256 of "abc", from FIPS 180-2.
  private static final String ABC =
      "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

  @TempDir Path root;
  private StaleOutputCleaner cleaner;
  private Path record;

  @BeforeEach
  void compileOnce() throws IOException {
    Path classes = root.resolve("target/classes");
    cleaner =
        new StaleOutputCleaner(
            new MavenSourceSet(
                List.of(root.resolve("java")),
                List.of(new MavenSourceSet.ResourceDirectory(root.resolve("texts"), classes)),
                classes,
                root.resolve("target")));
    assertThat(cleaner.removeStaleOutputs("settings")).isEmpty();
    write("java/app/Main.java", "");
    write("texts/en.lproj/Main.strings", "abc");
    record =
        write(
            "target/l10ngen-status/classes/a.record",
            String.join(
                "\n",
                "l10ngen-record 1",
                recordLine("FILE", "texts/en.lproj/Main.strings") + " " + ABC,
                recordLine("FOLDER", "texts"),
                recordLine("PRESENT", "texts/en.lproj"),
                recordLine("ABSENT", "texts/en.lproj/Main.stringsdict"),
                recordLine("FOLDER", "target/classes"),
                recordLine("OUTPUT", "target/classes/app/L10n.class")));
    for (String name : List.of("Main", "L10n", "L10n$Cart", "L10nTest", "FromKotlin")) {
      write("target/classes/app/" + name + ".class", "");
    }
    assertThat(cleaner.removeStaleOutputs("settings")).isEmpty();
  }

  @Test
  void removesOnlyWhatTheCompilerMakesAgain() throws IOException {
    write("texts/en.lproj/Main.strings", "abd");
    assertThat(reason()).endsWith("Main.strings has changed");
    assertThat(root.resolve("target/classes/app").toFile().list())
        .asList()
        .containsExactly("L10nTest.class", "FromKotlin.class");
  }

  @Test
  void hiddenAndUnrelatedFilesAreNoReason() throws IOException {
    write("texts/.DS_Store", "");
    write("texts/en.lproj/Other.strings", "");
    write("target/classes/META-INF/spring.factories", "");
    assertThat(cleaner.removeStaleOutputs("settings")).isEmpty();
  }

  @Test
  void anAbsentFileAppearsInAnotherLetterCase() throws IOException {
    write("texts/en.lproj/MAIN.stringsdict", "");
    assertThat(reason()).endsWith("MAIN.stringsdict is new");
  }

  @Test
  void aLocaleAppearsAmongTheClasses() throws IOException {
    write("target/classes/fr.lproj/Main.strings", "");
    assertThat(reason()).endsWith("fr.lproj is new");
  }

  @Test
  void theCompilerFailedAfterTheProcessorHadRun() throws IOException {
    Files.setLastModifiedTime(
        root.resolve("target/classes/app/L10n.class"), FileTime.fromMillis(0));
    assertThat(reason()).endsWith("is from an earlier compilation");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "l10ngen-record 1",
        "l10ngen-record 2",
        "l10ngen-record 1\nOUTPUT",
        "l10ngen-record 1\nOUT file:///a"
      })
  void aRecordThatCannotBeTrusted(String text) throws IOException {
    Files.writeString(record, text);
    assertThat(reason()).contains("no usable record");
    assertThat(Files.exists(record)).isFalse();
  }

  @Test
  void aCopiedProjectLeavesTheOriginalAlone() throws IOException {
    Path original = write("original/target/classes/app/L10n.class", "");
    Files.writeString(record, "l10ngen-record 1\nOUTPUT " + original.toUri());
    assertThat(cleaner.removeStaleOutputs("the settings of another place")).isPresent();
    assertThat(Files.exists(original)).isTrue();
  }

  @Test
  void onlyCopiesOfDeletedResourcesAreRemoved() throws IOException {
    Path original = write("texts/logo.png", "");
    Path copy = write("target/classes/logo.png", "");
    Path generated = write("target/classes/git.properties", "");
    cleaner.removeStaleOutputs("settings");
    assertThat(Files.exists(copy)).isTrue();

    Files.delete(original);
    cleaner.removeStaleOutputs("settings");
    assertThat(Files.exists(copy)).isFalse();
    assertThat(Files.exists(generated)).isTrue();
  }

  private String reason() throws IOException {
    return cleaner.removeStaleOutputs("settings").orElseThrow();
  }

  private String recordLine(String kind, String path) {
    return kind + " " + root.resolve(path).toUri();
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(root.resolve(path).getParent());
    return Files.writeString(root.resolve(path), text);
  }
}
