package dev.l10ngen.processor.texts.apple;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.FixtureProject;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests the product on a JVM whose locale, charset or file name encoding differs from that of the
 * files' authors.
 */
class OddMachineIT {
  @TempDir Path root;

  private FixtureProject project(String name) {
    return new FixtureProject(root.resolve(name))
        .writeStrings("en", "\"TITLE.INFO\" = \"Grüße %d\";", "\"it is İ\" = x;")
        .writeResource(
            "IT.lproj/localizable.STRINGS", "\"TITLE.INFO\" = \"Ciao %d\"; \"it is İ\" = y;");
  }

  private static Map<String, String> outputs(FixtureProject project) {
    Path target = project.root().resolve("target");
    return Stream.of(".java", ".swift", ".bin")
        .flatMap(ending -> FileHelpers.findFiles(target, ending).stream())
        .collect(
            Collectors.toMap(
                it -> target.relativize(it).toString(),
                it -> HexFormat.of().formatHex(FileHelpers.readBytes(it))));
  }

  @Test
  void givesTheSameFilesInTurkishArabicAndAscii() {
    FixtureProject plain = project("plain");
    plain.runJavac().assertSucceeded();
    assertThat(outputs(plain)).containsKey("classes/META-INF/l10ngen/app.L10n/it.bin");

    for (String option :
        List.of("user.language=tr", "user.language=ar", "file.encoding=US-ASCII")) {
      FixtureProject odd = project("Zoë's " + option);
      odd.runJavac("-J-D" + option).assertSucceeded();
      assertWithMessage(option).that(outputs(odd)).isEqualTo(outputs(plain));
    }
  }

  @Test
  void readsFilesAndTheirNamesUnderLangC() {
    FileHelpers.write(root.resolve("en.lproj/Café.strings"), "a = \"Grüße\";");
    FileHelpers.write(root.resolve("Menü/en.lproj/Menu.strings"), "a = b; a = c;");
    FileHelpers.write(root.resolve("de.lproj/Café.strings"), "a = \"%d Grüße\";");
    ProcessBuilder check =
        new ProcessBuilder(
            ProcessResult.jdkToolPath("java"),
            "-jar",
            Prerequisites.moduleJar("processor").toString(),
            "check",
            ".");
    check.directory(root.toFile()).environment().put("LC_ALL", "C");

    String printed = ProcessResult.execute(check).output();

    assertThat(printed).contains("a = \"%d Grüße\";");
    assertThat(printed).contains("[placeholder-mismatch]");
    assertThat(printed).contains("[duplicate-key]");
  }
}
