package dev.l10ngen.runtime.cldr;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tests that the generated CLDR classes match ICU4J, and regenerates them on request. */
class CldrDataTest {
  private static final String COMMAND =
      "mvn -q -pl runtime test -Dtest=CldrDataTest -Dl10ngen.regenerate=true";

  @Test
  void generatedClassesAreUpToDate() throws IOException {
    Path folder =
        Path.of(
            System.getProperty("l10ngen.root"), "runtime/src/main/java/dev/l10ngen/runtime/cldr");
    for (PackedStringMapSource source :
        List.of(
            LanguageFacts.source(),
            PluralFacts.source(),
            PluralFacts.ordinals(),
            NumberFacts.source())) {
      Path file = folder.resolve(source.className() + ".java");
      if (Boolean.getBoolean("l10ngen.regenerate")) {
        Files.writeString(file, source.text());
      }
      assertWithMessage("%s is out of date. Run: %s", file.getFileName(), COMMAND)
          .that(Files.readString(file).replace("\r\n", "\n"))
          .isEqualTo(source.text());
    }
  }
}
