package dev.l10ngen.processor.texts;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.format.apple.read.StringsReader;
import dev.l10ngen.core.format.apple.write.StringsFormatter;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.TableHelpers;
import dev.l10ngen.processor.report.FindingFormatter;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** Tests that any characters in a key, text or comment are treated as text and never as code. */
class TextPropertiesTest {
  private static final List<String> AWKWARD =
      List.of(
          "*/",
          "/*",
          "\\u000a",
          "\\",
          "$L",
          "$",
          "{{x}}",
          "\\(x)",
          "\"\"\"",
          "\"",
          "@deprecated",
          "{@code",
          "</script>",
          "&amp;",
          "<",
          "\0",
          "\033[31m",
          "\n",
          "\r",
          "\t",
          "\u0085",
          "\u2028",
          "\u202E",
          "\uFEFF",
          "😀",
          "é",
          "e\u0301",
          "語",
          "ß",
          "İ",
          "ǅ",
          "٣",
          ".",
          "..",
          " ",
          "_",
          "%",
          "`");
  private static final List<String> WORDS =
      List.of(
          "a",
          "A",
          "b",
          "1",
          "class",
          "self",
          "init",
          "Type",
          "String",
          "Locale",
          "L10n",
          "Texts",
          "T_E_X_T_S",
          "java",
          "Object",
          "Deprecated",
          "Swift",
          "Foundation",
          "Int",
          "Any",
          "wait");

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> anyCharacter =
        Arbitraries.integers()
            .between(0, 0x1FFFF)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .map(Character::toString);
    return Arbitraries.oneOf(Arbitraries.of(AWKWARD), Arbitraries.of(WORDS), anyCharacter)
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<Map<String, String>> tables() {
    Arbitrary<String> paths =
        Arbitraries.of(WORDS).list().ofMaxSize(4).map(parts -> String.join(".", parts));
    return Arbitraries.maps(Arbitraries.oneOf(texts(), paths), texts())
        .ofMinSize(60)
        .ofMaxSize(120);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r") + '"';
  }

  /**
   * Returns the content of a .strings file in which each text has its percent signs doubled and is
   * also its entry's comment.
   */
  private static String write(Map<String, String> table) {
    StringBuilder file =
        new StringBuilder("// A header, so that the encoding is plain to see.\n\n");
    table.forEach(
        (key, text) ->
            file.append("// " + text.replaceAll("[\r\n]", " ") + "\n")
                .append(quoted(key) + " = " + quoted(text.replace("%", "%%")) + ";\n"));
    return file.toString();
  }

  private static FixtureProject project(Map<String, String> table) {
    Path root =
        Prerequisites.projectRoot().resolve("processor/target/projects/" + UUID.randomUUID());
    return new FixtureProject(root).writeStrings("en", write(table));
  }

  @Property(tries = 100, seed = "1")
  void whatIsWrittenIsReadAgainAlsoAfterFormatting(@ForAll("tables") Map<String, String> table)
      throws InvalidInputException {
    Map<String, String> doubled = new HashMap<>(table);
    doubled.replaceAll((key, text) -> text.replace("%", "%%"));
    InputFile file =
        new InputFile(Path.of("a.strings"), write(table).getBytes(UTF_8), Optional.empty());
    InputFile formatted =
        new InputFile(file.path(), StringsFormatter.format(file).value(), Optional.empty());

    assertThat(TableHelpers.sourceTexts(StringsReader.read(file).value())).isEqualTo(doubled);
    assertThat(TableHelpers.sourceTexts(StringsReader.read(formatted).value())).isEqualTo(doubled);
  }

  @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
  void anyKeysCompileAndAnyTextComesBack(@ForAll("tables") Map<String, String> table) {
    GeneratedCode app = project(table).compileAndLoad("-Al10ngen.rules=duplicate-key=off");

    assertThat(
            app.accessors().values().stream()
                .map(it -> GeneratedCode.invokeStatic(it, Locale.US))
                .toList())
        .containsExactlyElementsIn(table.values());
    table.forEach(
        (key, text) ->
            assertThat(app.translations().table("Localizable").format(Locale.US, key))
                .isEqualTo(text));
    assertThat(
            app.accessors().values().stream()
                .noneMatch(it -> it.isAnnotationPresent(Deprecated.class)))
        .isTrue();
  }

  @Example
  void swiftPrintsEveryAwkwardTextExactly() {
    Map<String, String> table = new TreeMap<>();
    AWKWARD.forEach(text -> table.put("k" + (100 + table.size()), text + "x" + text));
    List<String> keys = List.copyOf(table.keySet());
    AWKWARD.forEach(text -> table.put("a" + text + "." + text, text));
    WORDS.forEach(
        outer -> WORDS.forEach(inner -> table.put(outer + "." + inner + "." + outer, "")));
    FixtureProject project = project(table);
    Path folder = project.root();
    FileHelpers.write(
        folder.resolve("L10n.swift"),
        FileHelpers.readString(GeneratedCode.of(project.compile()).sourceFile("L10n.swift")));
    FileHelpers.write(
        folder.resolve("main.swift"),
        keys.stream()
            .map(key -> "print(L10n." + key + ", terminator: \"|\")\n")
            .collect(Collectors.joining()));

    SwiftToolchain.run(folder, "swiftc", "main.swift", "L10n.swift", "-o", "app").assertSucceeded();

    assertThat(SwiftToolchain.run(folder, "./app").assertSucceeded())
        .isEqualTo(keys.stream().map(key -> table.get(key) + "|").collect(Collectors.joining()));
  }

  @Property(tries = 300, seed = "3")
  void aTerminalIsSentNoControlCharacter(@ForAll("texts") String text) {
    SourceFile file = new SourceFile(Path.of("a\033\u202E.strings"), text + "x" + text);
    Finding finding =
        new Problem(Rule.SYNTAX, "{0}", "{0}").at(file.positionAt(text.length()), text + "x");

    String printed = FindingFormatter.format(finding);

    assertThat(printed.split("\n", -1)).hasLength(4);
    assertThat(printed).doesNotContainMatch("[\\p{Cc}\u202A-\u202E\u2028&&[^\n]]");
  }
}
