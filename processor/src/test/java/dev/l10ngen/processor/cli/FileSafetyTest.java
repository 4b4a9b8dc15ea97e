package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests that no command replaces a file that it has read, or changes more of a file than it means
 * to.
 */
class FileSafetyTest {
  private static final String TEXTS = "b = B;\na = A;\n";
  private static final String BASE = "en.lproj/Localizable.strings";

  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) throws IOException {
    cli =
        new CliRunner(folder)
            .writeFile(BASE, TEXTS)
            .writeFile("de.lproj/Localizable.strings", TEXTS)
            .writeFile("own.hbs", "Own")
            .writeFile("src/Main.swift", "L10n.a")
            .writeFile("data/a.json", "{}")
            .writeFile(
                "swiftgen.yml",
                "strings: {inputs: en.lproj, outputs: {templateName: flat-swift5, output: swiftgen.yml}}");
    Files.createSymbolicLink(folder.resolve("link.swift"), folder.resolve(BASE));
  }

  @ParameterizedTest
  @CsvSource({
    "strings en.lproj -o, " + BASE,
    "strings en.lproj -o, de.lproj/Localizable.strings",
    "strings en.lproj -o, link.swift",
    "strings en.lproj -p own.hbs -o, own.hbs",
    "json data -o, data/a.json",
    "check . --format json -o, de.lproj/Localizable.strings",
    "check . --sources src --format json -o, src/Main.swift",
    "check . --update-baseline --baseline, " + BASE,
    "config run --config, swiftgen.yml",
    "config generate-xcfilelists --inputs, swiftgen.yml"
  })
  void refusesToWriteOverAFileThatItReads(String command, String file) {
    String before = cli.readFile(file);
    assertThat(cli.run(command, file).assertFailed())
        .containsMatch("also an input|not a report|not a baseline");
    assertThat(cli.readFile(file)).isEqualTo(before);
  }

  @Test
  void javacRefusesToo(@TempDir Path root) {
    FixtureProject project =
        new FixtureProject(root)
            .annotatePackage(
                "value = \"Localizable.strings\", templates = \"flat-swift5=Localizable.strings\"")
            .writeStrings("en", "a = A;");
    Path folder = project.resourcesFolder().resolve("en.lproj");
    assertThat(project.compile("-Al10ngen.templateOutput=" + folder).errors().toString())
        .contains("also an input");
    assertThat(FileHelpers.readString(folder.resolve("Localizable.strings"))).isEqualTo("a = A;\n");
  }

  @Test
  void refusesARewriteThatWouldChangeARemainingText() {
    // Without the second entry the file is valid UTF-8, so the JDK would read the first one
    // differently.
    byte[] latin1 = "shop.one=\u00c3\u00a9\nshop.old=K\u00e4se\n".getBytes(ISO_8859_1);
    Path german = FileHelpers.write(cli.folder().resolve("app/messages_de.properties"), latin1);
    cli.writeFile("app/messages.properties", "shop.one=One\nshop.old=Old\n")
        .writeFile("app/A.java", "get(\"shop.one\")");
    assertThat(cli.run("prune app --sources app --write").assertFailed())
        .contains("would change how \"shop.one\" is read");
    assertThat(FileHelpers.readBytes(german)).isEqualTo(latin1);
    assertThat(cli.readFile("app/messages.properties")).contains("shop.old");
  }

  @Test
  void keepsTheOwnerAndTheGroup() throws IOException {
    Prerequisites.require(
        System.getProperty("user.name").equals("root"), "root, to give a file away");
    Path file = cli.folder().resolve(BASE);
    Files.setAttribute(file, "unix:uid", 4321);
    Files.setAttribute(file, "unix:gid", 8765);
    cli.run("format en.lproj").assertSucceeded();
    assertThat(cli.readFile(BASE)).startsWith("\"a\"");
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .containsExactly("uid", 4321, "gid", 8765);
  }

  @Test
  void removesItsOwnLeftoversButNoFileInUse() throws IOException {
    cli.writeFile("en.lproj/.l10ngen-1f2e3d", "half")
        .writeFile("en.lproj/.l10ngen-notes", "mine")
        .writeFile("en.lproj/.l10ngen-abc", "busy");
    try (FileChannel busy =
        FileChannel.open(cli.folder().resolve("en.lproj/.l10ngen-abc"), StandardOpenOption.WRITE)) {
      busy.lock();
      cli.run("format en.lproj").assertSucceeded();
    }
    assertThat(cli.folder().resolve("en.lproj").toFile().list())
        .asList()
        .containsExactly("Localizable.strings", ".l10ngen-notes", ".l10ngen-abc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    res/values/strings.xml | ''                                          | this resource file is empty
    A.xcstrings            | {"sourceLanguage": "en US!", "strings": {}} | the sourceLanguage "en US!" is not a language tag
    """)
  void namesTheTrueCauseOfAnUnreadableFile(String file, String content, String message) {
    assertThat(cli.writeFile("other/" + file, content).run("check other").assertFailed())
        .contains(message);
  }
}
