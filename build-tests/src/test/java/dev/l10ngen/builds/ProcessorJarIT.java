package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Tests the contents of the processor's jar, which shares its class loader with other processors
 * and their libraries.
 */
class ProcessorJarIT {
  private static final Path JAR = Prerequisites.moduleJar("processor");
  private static final String SHADED = "dev/l10ngen/processor/shaded/";
  private static final String LICENSES = "META-INF/licenses/";

  @Test
  void isAtMostSevenMegabytes() throws IOException {
    assertThat(Files.size(JAR)).isAtMost(7_000_000);
  }

  @Test
  void leaksNothing() throws IOException {
    assertThat(
            JarContents.listFiles(JAR).stream()
                .filter(
                    name ->
                        !name.startsWith("dev/l10ngen/processor/") && !name.startsWith(LICENSES))
                .toList())
        .containsExactly(
            "META-INF/MANIFEST.MF",
            "META-INF/gradle/incremental.annotation.processors",
            "META-INF/services/javax.annotation.processing.Processor",
            // Only our own copy of SLF4J asks for this name.
            "META-INF/services/dev.l10ngen.processor.shaded.slf4j.spi.SLF4JServiceProvider");
  }

  @Test
  void eachProcessorTellsGradleHowIncrementalItIs() throws IOException {
    assertThat(
            JarContents.readText(JAR, "META-INF/gradle/incremental.annotation.processors")
                .replaceAll(",(dynamic|isolating)", ""))
        .isEqualTo(
            JarContents.readText(JAR, "META-INF/services/javax.annotation.processing.Processor"));
  }

  @Test
  void everyLibraryHasItsLicence() throws IOException {
    List<String> files = JarContents.listFiles(JAR);
    List<String[]> libraries =
        JarContents.readText(JAR, LICENSES + "README.txt")
            .lines()
            .map(line -> line.split(" {2,}"))
            .filter(row -> row.length == 4)
            .toList();
    for (String[] library : libraries) {
      assertThat(files.toString()).contains(SHADED + library[0] + "/");
      assertWithMessage(library[3])
          .that(files.stream().anyMatch(it -> it.startsWith(LICENSES + library[3])))
          .isTrue();
    }
    assertThat(
            files.stream()
                .filter(name -> name.startsWith(SHADED) && !name.startsWith(SHADED + "core/"))
                .filter(
                    name ->
                        libraries.stream().noneMatch(row -> name.startsWith(SHADED + row[0] + "/")))
                .toList())
        .isEmpty();
    assertThat(files)
        .containsAtLeast(LICENSES + "fontbox/NOTICE", LICENSES + "jackson-core/NOTICE");
  }
}
