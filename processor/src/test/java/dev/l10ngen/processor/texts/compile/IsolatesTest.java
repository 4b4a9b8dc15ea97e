package dev.l10ngen.processor.texts.compile;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.runtime.Table;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tests the {@code isolateArguments} setting, which wraps arguments in U+2068 and U+2069. These are
 * FSI and PDI of the Unicode Bidirectional Algorithm.
 */
class IsolatesTest {
  private static final String HEBREW = "\u05D3\u05DF";

  @TempDir Path root;

  private Table table(String name, String settings) {
    FixtureProject project =
        new FixtureProject(root)
            .writeStrings("en", "liked = \"%@ liked %d of %@\";")
            .writeStrings("he", "liked = \"%@ " + HEBREW + " %d %@\";");
    FileHelpers.write(
        root.resolve("src/main/resources/messages.properties"), "liked={0} liked {1} of {2}");
    String file = name.equals("messages") ? "messages.properties" : "Localizable.strings";
    return GeneratedCode.of(
            project.annotatePackage("value = \"" + file + "\"" + settings).compile())
        .translations()
        .table(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Localizable", "messages"})
  void aRightToLeftArgumentIsIsolated(String name) {
    assertThat(table(name, ", isolateArguments = true").format(Locale.US, "liked", HEBREW, 2, "Al"))
        .isEqualTo("\u2068" + HEBREW + "\u2069 liked 2 of Al");
  }

  @Test
  void inARightToLeftTextEveryTextArgumentIsIsolated() {
    assertThat(
            table("Localizable", ", isolateArguments = true")
                .format(Locale.forLanguageTag("he"), "liked", "Al", 2, ""))
        .isEqualTo("\u2068Al\u2069 " + HEBREW + " 2 ");
  }

  @Test
  void noArgumentIsIsolatedByDefault() {
    assertThat(
            table("Localizable", "").format(Locale.forLanguageTag("he"), "liked", "Al", 2, HEBREW))
        .isEqualTo("Al " + HEBREW + " 2 " + HEBREW);
  }
}
