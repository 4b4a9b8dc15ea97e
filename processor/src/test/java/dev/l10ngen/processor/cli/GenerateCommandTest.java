package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.processor.testing.CliRunner;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
  private static final String FILE = "en.lproj/Localizable.strings";
  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli =
        new CliRunner(folder)
            .writeFile(FILE, "\"apples.count\" = \"%d apples\";\n\"Wait. Go!\" = \"x\";");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "strings -n flat-swift5",
        "strings -t flat-swift4",
        "strings --template flat-swift5",
        "run strings --templateName=flat-swift5"
      })
  void takesSwiftGensSpellings(String start) {
    assertThat(cli.run(start, FILE).assertSucceeded())
        .contains("static func applesCount(_ p1: Int)");
  }

  @Test
  void namesAreSwiftGensUnlessOursAreChosen() {
    assertThat(cli.run("strings", FILE).assertSucceeded()).containsMatch("(?s)enum Wait .*var go:");
    assertThat(cli.run("strings --option naming=l10ngen", FILE).assertSucceeded())
        .contains("var waitGo:");
  }

  @Test
  void readsOnlyTheNamedFiles() {
    cli.writeFile("de.lproj/Localizable.strings", "broken").writeFile(FILE + "dict", "broken");
    cli.run("strings", FILE).assertSucceeded();
    cli.run("strings en.lproj --filter", "\\.strings$").assertSucceeded();
    assertThat(cli.run("strings en.lproj").assertFailed(1)).contains("Localizable.stringsdict:1:");
    assertThat(cli.run("strings --option allLocales", FILE).assertFailed(1)).contains("de.lproj");
  }

  @Test
  void searchesAFolderToAnyDepth() {
    cli.writeFile("Deep/er/Other.strings", "a = b;")
        .writeFile("de.lproj/Localizable.strings", "de = x;");
    String swift = cli.run("strings .").assertSucceeded();
    assertThat(swift).containsMatch("(?s)enum Localizable .*enum Apples .*enum Other ");
    assertThat(swift).doesNotContain("var de:");
    assertThat(cli.run("strings . --filter de.lproj").assertSucceeded()).contains("var de:");
  }

  @Test
  void leavesAnUnchangedOutputAlone() throws IOException {
    assertThat(cli.run("strings -o out/L.swift", FILE).err()).isEqualTo("Wrote out/L.swift\n");
    Path output =
        Files.setLastModifiedTime(cli.folder().resolve("out/L.swift"), FileTime.fromMillis(0));
    assertThat(cli.run("strings -v -o out/L.swift", FILE).err()).contains("is up to date");
    assertThat(Files.getLastModifiedTime(output).toMillis()).isEqualTo(0);
  }

  @Test
  void checkWritesNothingAndFailsWhenStale() {
    assertThat(cli.run("strings --check -o L.swift", FILE).assertFailed(1)).contains("out of date");
    assertThat(cli.hasFile("L.swift")).isFalse();
    assertThat(cli.run("strings --quiet -o L.swift", FILE).err()).isEmpty();
    cli.run("strings --check -o L.swift", FILE).assertSucceeded();
    cli.writeFile(FILE, "other = x;").run("strings --check -o L.swift", FILE).assertFailed(1);
    assertThat(cli.readFile("L.swift")).contains("apples");
  }

  @Test
  void keepsFilesWhenSomethingIsWrong() {
    assertThat(cli.run("strings -o", FILE, FILE).assertFailed(1)).contains("also an input");
    cli.writeFile("L.swift", "old").writeFile(FILE, "\"a\" = \"b\"\n\"c\" = \"d\";");
    assertThat(cli.run("strings -o L.swift", FILE).assertFailed(1))
        .contains("Localizable.strings:1:");
    assertThat(cli.readFile("L.swift")).isEqualTo("old");
  }

  @Test
  void writesJavaThatRuns() throws Exception {
    cli.writeFile("de.lproj/Localizable.strings", "\"apples.count\" = \"%d Birnen\";");
    String out =
        cli.run("strings en.lproj --java-class app.Texts --java-output gen").assertSucceeded();
    assertThat(out).isEmpty();
    Path root = cli.folder().resolve("gen");
    String source = root.resolve("app/Texts.java").toString();
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source))
        .isEqualTo(0);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()})) {
      Class<?> apples = loader.loadClass("app.Texts$Apples");
      assertThat(apples.getMethod("count", Locale.class, int.class).invoke(null, Locale.GERMAN, 3))
          .isEqualTo("3 Birnen");
    }
  }

  @Test
  void watchOutlivesAnErrorAndSeesEachSave() throws InterruptedException {
    Thread watcher = new Thread(() -> cli.run("strings en.lproj --watch -o en.lproj/L.swift"));
    watcher.start();
    try {
      await(() -> cli.hasFile("en.lproj/L.swift"));
      cli.writeFile(FILE, "broken = ");
      Thread.sleep(500);
      cli.writeFile(FILE, "pears = x;");
      await(() -> cli.readFile("en.lproj/L.swift").contains("pears"));
      cli.writeFile("en.lproj/More.strings", "plums = x;");
      await(() -> cli.readFile("en.lproj/L.swift").contains("plums"));
    } finally {
      watcher.interrupt();
      watcher.join();
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    for (int i = 0; i < 1200 && !condition.getAsBoolean(); i++) {
      Thread.sleep(50);
    }
    assertThat(condition.getAsBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "strings | PATH",
        "strngs en.lproj | Did you mean strings?",
        "strings en.lproj --outptu x | Did you mean --output?",
        "strings en.lproj -n a -p b | cannot be used together",
        "strings en.lproj --check | needs an --output",
        "strings en.lproj --filter ( | not a valid regular expression",
        "strings en.lproj --option seperator=_ | Did you mean \"separator\"?",
        "strings en.lproj --param a --param a.b | conflicts with an earlier one",
        "strings en.lproj --java-class a.B | needs both",
        "strings en.lproj --java-class a.class.B --java-output x | needs a name",
        "check en.lproj --format xml | text, json, sarif, html, github",
        "check en.lproj --rules mising-key=off | missing-key",
        "template cat sounds x | Unknown generator \"sounds\". Use one of",
        "config | Missing subcommand"
      })
  void aUsageErrorExitsWithTwo(String line, String message) {
    assertThat(cli.run(line).assertFailed(2)).contains(message);
  }

  @Test
  void everyCommandHasHelpWithExamples() {
    Deque<String> commands = new ArrayDeque<>(List.of(""));
    List<String> seen = new ArrayList<>();
    while (!commands.isEmpty()) {
      String command = commands.remove();
      seen.add(command.strip());
      String help = cli.run(command + "--help").assertSucceeded();
      assertWithMessage(command).that(help).containsMatch("Examples:\n  l10ngen");
      assertThat(help).doesNotContain("\u001B");
      String listed =
          help.replaceFirst("(?s)\nExamples:.*", "").replaceFirst("(?s)^.*?(Commands:|\\z)", "");
      Pattern.compile("(?m)^  ([a-z-]+)")
          .matcher(listed)
          .results()
          .forEach(it -> commands.add(command + it.group(1) + " "));
    }
    assertThat(seen).containsAtLeast("run strings", "config generate-xcfilelists", "template cat");
  }
}
