package dev.l10ngen.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.l10ngen.core.testing.PluralFileFixtures.plist;
import static dev.l10ngen.core.testing.PluralFileFixtures.plural;
import static dev.l10ngen.core.testing.PluralFileFixtures.variable;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.l10ngen.core.testing.PluralFileFixtures;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tests huge and malicious files in a small heap. The timeout only detects a run that never ends,
 * and does not measure speed.
 */
class LimitsIT {
  private static final int MEGA = 1 << 20;

  private FixtureProject project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project = new FixtureProject(root).annotatePackage("\".\"");
  }

  private ProcessResult compile() {
    return assertTimeoutPreemptively(Duration.ofSeconds(90), () -> project.runJavac("-J-Xmx256m"));
  }

  /** Returns a .stringsdict file in which each variable uses the next one {@code times} times. */
  private static String chain(int depth, int times, String last) {
    String[] variables =
        IntStream.rangeClosed(1, depth)
            .mapToObj(
                i ->
                    variable(
                        "v" + i,
                        "d",
                        "other=" + (i == depth ? last : ("%1$#@v" + (i + 1) + "@").repeat(times))))
            .toArray(String[]::new);
    return plist(plural("a", "%#@v1@", variables));
  }

  @Test
  void namesTheLimitThatAFileExceeds() throws IOException {
    Map<String, String[]> cases = new TreeMap<>();
    cases.put("Keys.strings", new String[] {"a;".repeat(200_002), "200,000 keys"});

    cases.put("Position.strings", new String[] {"a = \"%999999999$d\";", "99 arguments"});
    cases.put(
        "Many.strings", new String[] {"a = \"" + "%@".repeat(100_000) + "\";", "99 arguments"});
    cases.put("Width.strings", new String[] {"a = \"%99999999999d\";", "999 characters of width"});
    cases.put("Precision.strings", new String[] {"a = \"%.1000f\";", "999 characters of width"});
    cases.put("Json.xcstrings", new String[] {"[".repeat(MEGA), "200 levels"});
    cases.put("Xml.stringsdict", new String[] {"<array>".repeat(MEGA / 8), "200 levels"});
    cases.put("Nested.stringsdict", new String[] {chain(10, 1, "x"), "8 levels of nested plural"});
    cases.put("Wide.stringsdict", new String[] {chain(8, 30, "x"), "2,000 plural variants"});
    cases.put(
        "Long.stringsdict",
        new String[] {chain(2, 500, "x".repeat(MEGA / 4)), "1,000,000 characters"});
    cases.put("Size.strings", new String[] {"", "67,108,864 bytes"});
    cases.forEach((name, each) -> project.writeResource(name, each[0]));
    try (RandomAccessFile sparse =
        new RandomAccessFile(project.resourcesFolder().resolve("Size.strings").toFile(), "rw")) {
      sparse.setLength(3_000L * MEGA);
    }

    ProcessResult run = compile();

    assertThat(run.exitCode()).isEqualTo(1);
    cases.forEach(
        (name, each) ->
            assertThat(run.output())
                .containsMatch(name + ":\\d+:\\d+: error: this exceeds the limit of " + each[1]));
  }

  @Test
  void acceptsHugeTextsWithinTheLimits() {
    Map<String, String> texts = new TreeMap<>();
    texts.put("line", "x".repeat(MEGA));
    texts.put("prose", "5% ".repeat(100_000));
    texts.put("zeros", "%" + "0".repeat(MEGA));
    texts.put("url", "https://example.com/" + "%20f".repeat(100_000));
    StringBuilder file = new StringBuilder("/* a" + " ".repeat(MEGA) + "b */ ");
    texts.forEach((key, text) -> file.append(key + " = \"" + text + "\"; "));
    file.append("signs = \"" + "%".repeat(100_000) + "\"; ");
    file.append("again = \"" + "%1$d 5% ".repeat(50_000) + "\"; ");
    file.append("\"" + "long key ".repeat(MEGA / 9) + "\" = x; " + "k".repeat(MEGA) + " = x;");
    project.writeStrings("en", file.toString()).writeStrings("de", file.toString());

    compile().assertSucceeded();

    GeneratedCode app =
        new GeneratedCode(project.classesFolder(), project.generatedSourcesFolder());
    texts.forEach(
        (key, text) ->
            assertWithMessage(key)
                .that(app.callAccessor("L10n." + key, "de").equals(text))
                .isTrue());
    assertThat(app.callAccessor("L10n.signs", "de").length()).isEqualTo(50_000);
  }

  @Test
  void readsHugeTextsInEveryDialectOfAndroidsFiles() {
    String resources =
        "<resources><string name=\"names\">%s</string><plurals name=\"p\"><item quantity=\"one\">%s</item><item quantity=\"other\">%s</item></plurals></resources>"
            .formatted(
                "{a ".repeat(100_000), "%1$s a ".repeat(40_000), "%1$s b %2$s ".repeat(40_000));
    CliRunner cli = new CliRunner(project.root());
    Stream.of("res/values", "res/values-de", "composeResources/values", "moko-resources/base")
        .forEach(it -> cli.writeFile(it + "/strings.xml", resources));
    assertTimeoutPreemptively(Duration.ofSeconds(90), () -> cli.run("check .").assertSucceeded());
  }

  @Test
  void terminatesOnUnclosedAndRepetitiveInput() {
    project
        .writeResource("Comment.strings", "/* ".repeat(MEGA))
        .writeResource("Quote.strings", "a = \"" + "\\\"".repeat(MEGA))
        .writeResource("Escapes.strings", "a = \"" + "\\q".repeat(MEGA / 2) + "\";")
        .writeResource("Twice.strings", "a;".repeat(150_000))
        .writeResource(
            "Names.xcstrings",
            PluralFileFixtures.stringCatalog("'" + "％(".repeat(MEGA / 4) + "': {}"));

    String output = compile().output();

    assertThat(output).contains("Comment.strings:1:1: error: this comment is never closed");
    assertThat(output).contains("Quote.strings:1:5: error: this text has no closing quote");
    assertThat(output).doesNotContain("Exception");
  }

  private static Stream<Arguments> oversizedInputs() {
    String entities =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "<!ENTITY e" + i + " \"&e" + (i + 1) + ";\">")
            .collect(Collectors.joining());
    String keys =
        IntStream.rangeClosed(0, 200_000)
            .mapToObj(i -> "<string name=\"k" + i + "\">x</string>")
            .collect(Collectors.joining());
    String longText = "<string name=\"a\">" + "x".repeat(100_000) + "</string>";
    String strings = "values/strings.xml";
    return Stream.of(
        Arguments.of(
            "1,000 XML entities",
            "check",
            strings,
            "<!DOCTYPE resources ["
                + entities
                + "<!ENTITY e20000 \"x\">]><resources><string name=\"a\">&e0;</string></resources>"),
        Arguments.of(
            "10,000,000 characters",
            "check",
            strings,
            "<!DOCTYPE resources [<!ENTITY e \""
                + "x".repeat(100_000)
                + "\">]><resources><string name=\"a\">"
                + "&e;".repeat(200)
                + "</string></resources>"),
        Arguments.of(
            "20,000,000 characters",
            "check",
            strings,
            "<resources>"
                + longText
                + "<string-array name=\"b\">"
                + "<item>@string/a</item>".repeat(20_000)
                + "</string-array></resources>"),
        Arguments.of("200,000 keys", "check", strings, "<resources>" + keys + "</resources>"),
        Arguments.of(
            "99 arguments",
            "check",
            strings,
            "<resources><string name=\"a\">%100$s</string></resources>"),
        Arguments.of(
            "2,000,000 values", "plist", "open-step.plist", "(" + "a,".repeat(2_100_000) + "a)"),
        Arguments.of(
            "2,000,000 values",
            "plist",
            "xml.plist",
            "<plist><array>" + "<true/>".repeat(2_100_000) + "</array></plist>"),
        Arguments.of("2,000,000 values", "json", "a.json", "[" + "1,".repeat(3_000_000) + "1]"),
        Arguments.of("2,000,000 values", "yaml", "a.yml", "- 1\n".repeat(3_000_000)),
        Arguments.of(
            "200,000,000 items",
            "json small.json -p",
            "a.stencil",
            "{% for i in 1...2900000 %}{% if -1 in 1...2900000 %}x{% endif %}{% endfor %}"),
        Arguments.of(
            "200,000,000 items",
            "json small.json -p",
            "a.stencil",
            "{% set s %}{% for i in 1...900000 %}ab{% endfor %}{% endset %}{% for i in 1...900000 %}{% if s.count %}{% endif %}{% endfor %}"));
  }

  @ParameterizedTest(name = "{2}: {0}")
  @MethodSource("oversizedInputs")
  void theCommandLineNamesTheLimitInEveryFormat(
      String limit, String command, String file, String content) {
    project.writeResource("small.json", "{}").writeResource(file, content);
    String[] words =
        Stream.of(
                List.of(
                    ProcessResult.jdkToolPath("java"),
                    "-Xmx256m",
                    "-jar",
                    Prerequisites.moduleJar("processor").toString()),
                List.of(command.split(" ")),
                List.of(file))
            .flatMap(List::stream)
            .toArray(String[]::new);
    ProcessResult run =
        assertTimeoutPreemptively(
            Duration.ofSeconds(90), () -> ProcessResult.execute(project.resourcesFolder(), words));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.output()).containsMatch("exceeds the limit of " + limit + ".*\\[limit]");
  }
}
