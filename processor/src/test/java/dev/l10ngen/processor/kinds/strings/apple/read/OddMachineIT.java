package dev.l10ngen.processor.kinds.strings.apple.read;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Project;
import dev.l10ngen.processor.testing.Run;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A JVM whose locale, charset or file names are not what the files' authors had. */
class OddMachineIT {
  @TempDir Path root;

  private Project project(String name) {
    return new Project(root.resolve(name))
        .strings("en", "\"TITLE.INFO\" = \"Grüße %d\";", "\"it is İ\" = x;")
        .resource("IT.lproj/localizable.STRINGS", "\"TITLE.INFO\" = \"Ciao %d\"; \"it is İ\" = y;");
  }

  private static Map<String, String> outputs(Project project) {
    Path target = project.root().resolve("target");
    return Stream.of(".java", ".swift", ".bin")
        .flatMap(ending -> Disk.files(target, ending).stream())
        .collect(
            Collectors.toMap(
                it -> target.relativize(it).toString(),
                it -> HexFormat.of().formatHex(Disk.bytes(it))));
  }

  @Test
  void givesTheSameFilesInTurkishArabicAndAscii() {
    Project plain = project("plain");
    plain.javacProcess().succeeded();
    assertThat(outputs(plain)).containsKey("classes/META-INF/l10ngen/app.L10n/it.bin");

    for (String option :
        List.of("user.language=tr", "user.language=ar", "file.encoding=US-ASCII")) {
      Project odd = project("Zoë's " + option);
      odd.javacProcess("-J-D" + option).succeeded();
      assertWithMessage(option).that(outputs(odd)).isEqualTo(outputs(plain));
    }
  }

  @Test
  void readsFilesAndTheirNamesUnderLangC() {
    Disk.write(root.resolve("en.lproj/Café.strings"), "a = \"Grüße\";");
    Disk.write(root.resolve("Menü/en.lproj/Menu.strings"), "a = b; a = c;");
    Disk.write(root.resolve("de.lproj/Café.strings"), "a = \"%d Grüße\";");
    ProcessBuilder check =
        new ProcessBuilder(
            Run.jdkTool("java"), "-jar", Prerequisites.jar("processor").toString(), "check", ".");
    check.directory(root.toFile()).environment().put("LC_ALL", "C");

    String printed = Run.of(check).output();

    assertThat(printed).contains("a = \"%d Grüße\";");
    assertThat(printed).contains("[placeholder-mismatch]");
    assertThat(printed).contains("[duplicate-key]");
  }
}
