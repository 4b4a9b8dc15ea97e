package dev.l10ngen.processor.javac;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.FixtureProject;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compares generated Java and Swift with committed files, so that a change to them shows in review.
 * Running it with {@code -Dl10ngen.updateExpected} rewrites those files.
 */
class ExpectedOutputTest {
  private static final Path EXAMPLES =
      Prerequisites.projectRoot().resolve("processor/src/test/resources/expected");

  @ParameterizedTest
  @CsvSource({
    "apple, Localizable.strings, L10n.java",
    "apple, Localizable.strings, L10n.swift",
    "properties, messages.properties, L10n.java",
    "android, values/strings.xml, L10n.java"
  })
  void theGeneratedFileIsTheCommittedOne(
      String example, String input, String fileName, @TempDir Path root) {
    FixtureProject project = new FixtureProject(root).annotatePackage("\"" + input + "\"");
    FileHelpers.copyFolder(EXAMPLES.resolve(example + "/input"), project.resourcesFolder());
    String generated = FileHelpers.readString(project.compileAndLoad().sourceFile(fileName));
    // The extension keeps the formatter and the linter away from the generated Java.
    Path expected = EXAMPLES.resolve(example + "/" + fileName + ".txt");
    if (Boolean.getBoolean("l10ngen.updateExpected")) {
      FileHelpers.write(expected, generated);
    }

    assertWithMessage("%s (to accept the change, run with -Dl10ngen.updateExpected)", expected)
        .that(generated)
        .isEqualTo(FileHelpers.readString(expected));
  }
}
