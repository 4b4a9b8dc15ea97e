package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.ObjectiveCToolchain;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles the generated Objective-C header and implementation with Clang and GNUstep, and runs
 * them.
 */
class ObjectiveCTemplatesIT {
  private static final String MAIN =
      """
      #import "Texts.h"
      static void show(NSString *text) { puts([text UTF8String]); }
      int main(void) {
        [NSAutoreleasePool new];
        show([Localizable text]);
        show([Localizable greetingsWithValues:@"Zo\u00EB" :30]);
        show([Localizable allWithValues:@"a" :1 :2.5f :'A' :"text" :(void *)255]);
        show([Localizable percent]);
        show([Other other]);
        LocalizableLocale.current = [NSLocale localeWithLocaleIdentifier:@"de_AT"];
        show([Localizable greetingsWithValues:@"C" :3]);
        show([Localizable onlyEnglish]);
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"none", "noComments", "bundle=[NSBundle mainBundle]"})
  void compileAndRun(String parameter, @TempDir Path folder) {

    CliRunner cli =
        new CliRunner(folder)
            .writeFile("Localizable.strings", AwkwardTexts.TABLE)
            .writeFile("Other.strings", "other = \"second table\";")
            .writeFile("out/Resources/app/de.lproj/Localizable.strings", AwkwardTexts.GERMAN)
            .writeFile("main.m", MAIN);
    for (String part : List.of("h", "m")) {
      cli.run(
              "strings Localizable.strings Other.strings --param headerName=Texts.h",
              "--param=" + parameter,
              "--templateName=objc-" + part,
              "--output=Texts." + part)
          .assertSucceeded();
    }
    assertThat(ObjectiveCToolchain.buildAndRun(folder, "-Werror main.m Texts.m"))
        .isEqualTo(
            AwkwardTexts.TEXT
                + """

                Hello Zo\u00EB, you are 30
                a 1 2.5 A text 0xff
                not 100% guaranteed, 5% off
                second table
                Hallo C, du bist 3
                English only
                """);
  }
}
