package dev.l10ngen.processor.texts.usage;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests when a key that nothing names is called unused, and when we say only that no use was found.
 */
class UsageEvidenceTest {
  private static final String NAMED = "menu.open=A\nmenu.save=B\nmenu.quit=C\nmenu.help=D\n";
  private static final String CODE =
      "class A { String[] keys = {\"menu.open\", \"menu.save\", \"menu.quit\", \"menu.help\"}; }";

  private CliRunner cli;

  @BeforeEach
  void createProject(@TempDir Path folder) {
    cli =
        new CliRunner(folder)
            .writeFile("messages.properties", NAMED + "menu.print=E\n")
            .writeFile("src/A.java", CODE);
  }

  private List<String> found(String... more) {
    return CheckCommandRunner.findingSummaries(
        cli, Stream.concat(Stream.of("--sources", "."), Stream.of(more)).toArray(String[]::new));
  }

  private List<String> noUseFound() {
    return CheckCommandRunner.namesWithNoUseFound(cli, "--sources", ".");
  }

  @Test
  void aFamilyThatIsNeverNamedIsListedAndStaysUnlessThePatternNamesIt() {
    cli.writeFile(
        "messages.properties", NAMED + "menu.print=E\nmail.hello=F\nmail.bye=G\nsms.hello=H\n");
    assertThat(found()).containsExactly("unused-key en menu.print");
    assertThat(noUseFound()).containsExactly("mail.hello", "mail.bye", "sms.hello");

    cli.run("prune . --sources . --write --remove mail.* --remove menu.*").assertSucceeded();
    assertThat(cli.readFile("messages.properties")).isEqualTo(NAMED + "sms.hello=H\n");
  }

  @Test
  void whatSilencesAnUnusedKeyAlsoSilencesItsNoteAndKeepsIt() {
    String texts = NAMED + "# l10ngen:ignore unused-key\nmail.hello=F\nsms.hello=H\n";
    CliRunner.Result result =
        cli.writeFile("messages.properties", texts)
            .run("prune . --sources . --write --remove * --ignore sms.*");
    assertThat(result.err()).isEqualTo("Keys removed: 0. Files: 0.\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    menu.print         | B.java  | get(prefix + '.' + item); String prefix = "menu"; enum Item { PRINT }
    menu.PRINT         | B.java  | enum Item { OPEN, PRINT }
    menu.open.tooltip  | B.java  | new Button("menu.open")
    menu.exportAll.tip | ids.xml | <action id="exportAll"/>
    menu.print         | B.java  | get("menu." + name)
    """)
  void aKeyThatCanBeComputedIsNotUnused(String key, String file, String code) {
    cli.writeFile("messages.properties", NAMED + key + "=E\n").writeFile("src/" + file, code);
    assertThat(found()).isEmpty();
    assertThat(cli.run("check . --sources .").out())
        .contains("such names can be built at run time: \"" + key + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"E", "ui.", "x_"})
  void aShortPrefixBuildsKeysToo(String prefix) {
    cli.writeFile("messages.properties", "%s1=A\n%<s2=B\n%<s3=C\n%<s404=D\n".formatted(prefix))
        .writeFile("src/A.java", "get(\"%s1\", \"%<s2\", \"%<s3\");".formatted(prefix));
    assertThat(found()).containsExactly("unused-key en " + prefix + "404");
    cli.writeFile("src/B.java", "get(\"" + prefix + "\" + code)");
    assertThat(noUseFound()).containsExactly(prefix + "404");
  }

  @Test
  void aTableThatMostlyServesOtherCodeHasNoUnusedKey() {
    cli.writeFile(
        "messages.properties",
        NAMED
            + "menu.print=E\n"
            + IntStream.range(0, 4)
                .mapToObj(i -> "page" + i + ".title=F\n")
                .collect(Collectors.joining()));
    assertThat(found()).isEmpty();
    assertThat(noUseFound()).contains("menu.print");
  }

  @Test
  void configurationIsNeverUnused() {
    String named =
        "<string name=\"map_title\">A</string><string name=\"map_zoom\">B</string><string name=\"map_pin\">C</string><string name=\"map_old\">D</string>";
    cli.writeFile("messages.properties", NAMED)
        .writeFile(
            "res/values/strings.xml",
            "<resources>"
                + named
                + "<string name=\"map_style\" translatable=\"false\">dark</string><string name=\"map_token\">pk.42</string></resources>")
        .writeFile(
            "res/values/more.xml",
            "<resources><string name=\"title_of_sdk\">Shop</string></resources>")
        .writeFile("res/values-de/strings.xml", "<resources>" + named + "</resources>")
        .writeFile("src/B.kt", "R.string.map_title; R.string.map_zoom; R.string.map_pin");
    assertThat(found("--rules", "missing-key=off")).containsExactly("unused-key en map_old");
    assertThat(noUseFound()).containsExactly("map_style", "map_token", "title_of_sdk");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    <issue id="UnusedResources"><ignore regexp="R\\.string\\.map_o.*"/></issue>         | true
    <issue id="Typos, UnusedResources"><ignore path="src/**/values/*.xml"/></issue>     | true
    <issue id="all"><ignore path="src/main/res"/></issue>                               | true
    <issue id="UnusedResources" severity="ignore"/>                                     | true
    <issue id="UnusedResources"><ignore path="src/debug"/><ignore regexp="x_"/></issue> | false
    <issue id="Typos"><ignore regexp="map_o"/></issue>                                  | false
    """)
  void lintXmlAboveTheSourcesExemptsResources(String issue, boolean isExempt) {
    cli.writeFile(
            "src/main/res/values/strings.xml",
            "<resources><string name=\"map_title\">A</string><string name=\"map_old\">B</string></resources>")
        .writeFile("src/B.kt", "R.string.map_title")
        .writeFile("lint.xml", "<lint>" + issue + "</lint>");
    assertThat(
            CheckCommandRunner.findingSummaries(cli, "--sources", "src")
                .contains("unused-key en map_old"))
        .isEqualTo(!isExempt);
  }

  @Test
  void anEmptySubmoduleMayUseAnyKey() {
    cli.writeFile(".gitmodules", "[submodule \"ui\"]\n\tpath = libs/ui\n");
    assertThat(found()).isEmpty();
    assertThat(cli.run("check . --sources .").out())
        .contains("since libs/ui is not checked out: \"menu.print\"");
    cli.writeFile("libs/ui/README", "Checked out.");
    assertThat(found()).containsExactly("unused-key en menu.print");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "ISO-8859-1"})
  void aTextFileCountsInAnyEncoding(String encoding) {
    FileHelpers.write(
        cli.folder().resolve("mail.tpl"),
        "Gr\u00fc\u00dfe: [menu.print]".getBytes(Charset.forName(encoding)));
    assertThat(found()).isEmpty();
  }

  @Test
  void aSentenceKeyCountsInAnyFileWithThatFilesEscapes() {
    cli.writeFile("messages.properties", NAMED)
        .writeFile(
            "en.lproj/Localizable.strings",
            "\"Open it\" = a; \"Shut it\" = a; \"Don't stop\" = b; \"Salt & pepper\" = c; \"Two\\nlines here\" = d; \"Never shown\" = \"Never shown\";")
        .writeFile("a.swift", "Text(\"Open it\"); Text(\"Shut it\")")
        .writeFile(
            "page.tpl", "t('Don\\'t stop') <b>Salt &amp; pepper</b> t(\"Two\\nlines here\")");
    assertThat(found()).containsExactly("unused-key en Never shown");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-o report.txt",
        "-o report.json",
        "-o report.sarif",
        "-o report.html",
        "--format github -o report.log",
        "--baseline known --update-baseline"
      })
  void ourOwnReportsAreNoUse(String options) {
    for (int run = 0; run < 2; run++) {
      cli.run("check . --sources . " + options).assertSucceeded();
      assertThat(found()).containsExactly("unused-key en menu.print");
    }
  }

  @Test
  void aKeyThatADependencyDefinesOrNamesIsInUse(@TempDir Path libraries) throws IOException {
    cli.writeFile(
        "messages.properties",
        NAMED + "menu.print=E\nmenu.defined=F\nmenu.named=G\nmenu.archived=H\n");
    FileHelpers.write(
        libraries.resolve("a.jar"),
        zip("lib/texts.properties", "menu.defined = Theirs".getBytes(UTF_8)));
    FileHelpers.write(
        libraries.resolve("b.jar"), zip("Library.class", classThatNames("menu.named")));
    FileHelpers.write(
        libraries.resolve("c.aar"),
        zip("classes.jar", zip("Library.class", classThatNames("menu.archived"))));
    FileHelpers.write(libraries.resolve("broken.jar"), "not a jar");
    assertThat(found()).hasSize(4);
    assertThat(
            found(
                "--class-path",
                libraries + File.separator + "*" + File.pathSeparator + libraries.resolve("c.aar")))
        .containsExactly("unused-key en menu.print");
  }

  private static byte[] classThatNames(String key) throws IOException {
    Compilation compilation =
        javac()
            .withOptions("-proc:none")
            .compile(
                JavaFileObjects.forSourceString(
                    "Library",
                    "class Library { long size = 1L << 40; String key() { return \""
                        + key
                        + "\"; } }"));
    try (InputStream in = compilation.generatedFiles().get(0).openInputStream()) {
      return in.readAllBytes();
    }
  }

  private static byte[] zip(String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }

  @Test
  void theConsoleSummarizesManyKeysAndShowAllNamesEach() {
    cli.writeFile(
        "messages.properties",
        NAMED
            + IntStream.range(0, 40)
                .mapToObj(i -> "code.n" + i + "=F\n")
                .collect(Collectors.joining()));
    assertThat(cli.run("check . --sources .").out()).endsWith("\"code.*\" (40).\n");
    assertThat(cli.run("check . --sources . --show-all").out())
        .endsWith("\"code.n38\", \"code.n39\".\n");
  }
}
