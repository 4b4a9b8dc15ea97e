package dev.l10ngen.processor.javac;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests what javac prints for invalid files, annotations and output locations. */
class DiagnosticsTest {
  private FixtureProject project;

  @BeforeEach
  void createProject(@TempDir Path root) {
    project =
        new FixtureProject(root).writeStrings("en", "\"apples.count\" = \"You have %d apples\";");
  }

  @Test
  void pointsAtASyntaxErrorWithoutFollowUpErrors() {
    project
        .writeStrings("en", "\"apples.count\" = \"%d apples\"", "\"pears.count\" = \"%d pears\";")
        .writeSource(
            "Use",
            "package app; import app.L10n.Apples; import static app.L10n.Pears.count;"
                + " class Use { String text = Apples.count(1) + count(2); }");

    Compilation compilation = project.compile();

    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation)
        .hadErrorContaining(
            project.resourcesFolder().resolve("en.lproj/Localizable.strings")
                + ":1:29: error: a \";\" is missing after the entry \"apples.count\" [syntax]");
    assertThat(compilation)
        .hadErrorContainingMatch("\n( *)\"apples.count\" = \"%d apples\"\n\\1 {28}\\^\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a = "%1$d or %1$@";              | 1:14: error: "a" uses argument 1 as a whole number, and here as a text [placeholder-conflict]
          a "x";                           | a "=" is missing
          a = ;                            | has no text after
          = a;                             | unexpected "="
          a = "x;                          | has no closing quote
          a = "x "y" z";                   | an unescaped quote
          a = x; /* y                      | this comment is never closed
          { a = x;                         | this brace is never closed
          a = “x”;                         | a curly quote
          a = "x"；                        | a full-width
          a = "%100$d";                    | exceeds the limit of 99 arguments in a text [limit]
          /* l10ngen:nam x */ a = x;       | unknown directive l10ngen:nam [directive]
          /* l10ngen:name 1st */ a = x;    | specifies the name "1st"
          /* l10ngen:params a */ a = x;    | names the parameters "a", but its text takes 0
          /* l10ngen:name b */ a = x; b = y; | "a" cannot be named b, which is the name of "b"
          """)
  void rejectsABadBaseFile(String content, String error) {
    assertThat(project.writeStrings("en", content).compile()).hadErrorContaining(error);
  }

  @Test
  void stopsAfterAHundredSyntaxErrors() {
    assertThat(project.writeStrings("en", "=\n".repeat(500)).compile("-Xmaxerrs", "500"))
        .hadErrorContaining("reading stops here, after 100 syntax errors");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fr     | apples.count = "Tu as %@ pommes";       | 1:23: warning: "apples.count" takes a whole number as argument 1, but this text has %@ [placeholder-mismatch]
          fr     | apples.count = "%d sur %d";             | "apples.count" has no argument 2, but this text has %d
          fr     | apples.count = x; apples.count = "%d";  | "apples.count" is defined twice, on lines 1 and 1 [duplicate-key]
          fr     | apples.count = "%d \\u203A";            | show \\u203A as "u203A" [unknown-escape]
          fr old | apples.count = "%d";                    | "fr old" is not a language tag, so this folder is skipped [unknown-locale]
          EN     | apples.count = "%d";                    | are both for the locale en
          """)
  void warnsOfABadTranslation(String locale, String content, String warning) {
    Compilation compilation =
        project.writeStrings(locale.equals("EN") ? "English" : locale, content).compile();

    assertThat(compilation).succeeded();
    assertThat(compilation).hadWarningContaining(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                                       | the annotation names no file
          value = "Localizable.strings", className = "my class"    | className "my class" is not a valid class name
          value = "Localizable.strings", className = "Taken"       | the class app.Taken already exists
          value = "Localizable.strings", baseLocale = "?"          | baseLocale "?" is not a language tag
          value = "Localizable.strings", baseLocale = "de"         | has translations (en), but none for the base locale de
          value = "Localizable.strings", encoding = "morse"        | unknown encoding "morse"
          value = "Localizable.strings", separator = ""            | separator is empty
          value = "Localizable.strings", templates = "structured"  | unknown template "structured"
          "Localisable.strings"                                    | Did you mean "Localizable.strings"?
          "Localizable.xcstrings"                                  | Did you mean "Localizable.strings"?
          "other/notes.txt"                                        | is not a .strings, .stringsdict, .xcstrings, .properties or .xml file
          "empty"                                                  | this folder has no .strings
          {"Localizable.strings", "other/Localizable.strings"}     | the table "Localizable" is defined both here and in
          """)
  void rejectsABadAnnotation(String arguments, String error) {
    project
        .writeResource("other/notes.txt", "")
        .writeResource("other/Localizable.strings", "a = b;")
        .writeResource("empty/notes.txt", "")
        .writeSource("Taken", "package app; class Taken {}");

    assertThat(project.annotatePackage(arguments).compile()).hadErrorContaining(error);
  }

  @Test
  void listsWhereItLookedForAMissingFile() {
    Compilation compilation = project.annotatePackage("\"Mail.strings\"").compile();

    assertThat(compilation)
        .hadErrorContaining("cannot find \"Mail.strings\", by itself or in en.lproj or Base.lproj");
    assertThat(compilation).hadErrorContaining("Looked in: " + project.resourcesFolder());
  }

  @Test
  void leavesAValueThatIsNotAConstantToTheCompiler() {
    Compilation compilation = project.annotatePackage("Missing.NAME").compile();

    assertThat(compilation).hadErrorCount(1);
    assertThat(compilation).hadErrorContaining("cannot find symbol");
  }

  @Test
  void rejectsTwoAnnotationsThatWriteOneFile() {
    project.writeSource(
        "other/package-info",
        "@dev.l10ngen.GenerateL10n(\"Localizable.strings\") package app.other;");

    assertThat(project.compile("-Al10ngen.templateOutput=" + project.root().resolve("ios")))
        .hadErrorContaining("two annotations both write");
  }

  @Test
  void saysWhyItCannotWrite() {
    Path file = FileHelpers.write(project.root().resolve("ios"), "a file, not a folder");

    assertThat(project.compile("-Al10ngen.templateOutput=" + file))
        .hadErrorContaining("this cannot be written");
  }
}
