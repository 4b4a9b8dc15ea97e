package dev.l10ngen.processor.javac;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests where the processor finds its input files under the real javac, with and without options.
 */
class FindingFilesIT {
  @TempDir Path root;

  private static void writeTable(Path folder) {
    FileHelpers.write(folder.resolve("en.lproj/Localizable.strings"), "title = Hello;");
    FileHelpers.write(folder.resolve("de.lproj/Localizable.strings"), "title = Hallo;");
  }

  private void assertFound(String... options) {
    FixtureProject project = new FixtureProject(root);
    assertThat(project.runJavac(options).assertSucceeded()).isEmpty();
    assertThat(
            new GeneratedCode(project.classesFolder(), project.generatedSourcesFolder())
                .callAccessor("L10n.title", "de"))
        .isEqualTo("Hallo");
  }

  private String classPathWith(Path entry) {
    return Stream.of(
            Prerequisites.moduleJar("annotations"), Prerequisites.moduleJar("runtime"), entry)
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  @ParameterizedTest
  @ValueSource(strings = {"src/main/resources/app", "target/classes", "src/main/java/app"})
  void withNoSetting(String folder) {
    writeTable(root.resolve(folder));
    assertFound();
  }

  @Test
  void inTheResourceRoots() {
    writeTable(root.resolve("iOS Äpp"));
    assertFound("-Al10ngen.resourceRoots=missing,iOS Äpp");
  }

  @Test
  void onTheSourcePath() {
    writeTable(root.resolve("texts/app"));
    assertFound("-sourcepath", "texts");
  }

  @Test
  void inAFolderOnTheClassPath() {
    writeTable(root.resolve("texts"));
    assertFound("-classpath", classPathWith(root.resolve("texts")));
  }

  @Test
  void inAJarOnTheClassPath() throws IOException {
    Path jar = root.resolve("my texts.jar");
    try (FileSystem content = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      FileHelpers.write(content.getPath("/Localizable.strings"), "title = Hello;");
      writeTable(content.getPath("/"));
    }
    assertFound("-classpath", classPathWith(jar));
  }

  @Test
  void inAJarThatIsAResourceRoot() throws IOException {
    Path jar = root.resolve("my texts.jar");
    try (FileSystem content = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
      writeTable(content.getPath("/"));
    }
    assertFound("-Al10ngen.resourceRoots=my texts.jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"texts.jar", "Localizable.strings"})
  void aResourceRootThatIsAnotherFile(String name) {
    FileHelpers.write(root.resolve(name), "title = Hello;");
    String output = new FixtureProject(root).runJavac("-Al10ngen.resourceRoots=" + name).output();
    assertThat(output).contains(name + ":1:1: error: this is neither a folder nor a jar");
    assertThat(output).doesNotContain("Exception");
  }
}
