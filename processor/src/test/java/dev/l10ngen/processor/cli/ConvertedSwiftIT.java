package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import dev.l10ngen.processor.testing.SwiftToolchain;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the Swift generated from properties and Android files, and runs it with the converted
 * {@code .strings} files that are written next to it.
 */
class ConvertedSwiftIT {
  @TempDir Path folder;

  private List<String> run(FixtureProject project, String input, String calls) {
    Path swift = folder.resolve("swift");
    project.annotatePackage("value = \"" + input + "\", convertTo = \"strings=.\"");
    GeneratedCode.of(project.compile("-Al10ngen.templateOutput=" + swift));
    FileHelpers.write(
        swift.resolve("main.swift"),
        "import Foundation\nL10nLocale.current = Locale(identifier: \"de\")\nprint("
            + calls
            + ", separator: \"\\n\")\n");
    return SwiftToolchain.buildAndRun(swift, "");
  }

  @Test
  void fromABundle() {
    FixtureProject project =
        new FixtureProject(folder)
            .writeResource(
                "messages.properties",
                "cart.total={0} pays {1,number,#,##0.00} for {2,number,integer}\nsale=It's 100% off\nonly=English {0}")
            .writeResource(
                "messages_de.properties",
                "cart.total={2,number,integer} Stück für {1,number,#,##0.00}, {0}\nsale=100% geht's");

    assertThat(
            run(
                project,
                "messages.properties",
                "L10n.Cart.total(\"Al\", 1234.5, 3), L10n.sale, L10n.only(\"x\")"))
        .containsExactly("3 Stück für 1.234,50, Al", "100% geht's", "English x")
        .inOrder();
  }

  @Test
  void fromAndroidsFiles() {
    FixtureProject project =
        new FixtureProject(folder)
            .writeResource(
                "values/strings.xml",
                "<resources><string name='user_files'>%1$s has %2$,d</string><string-array name='modes'><item>Off</item></string-array></resources>")
            .writeResource(
                "values-de/strings.xml",
                "<resources><string name='user_files'>%2$,d hat %1$s</string><string-array name='modes'><item>Aus</item></string-array></resources>");

    assertThat(run(project, "values", "L10n.userFiles(\"Al\", 2500), L10n.Modes._0"))
        .containsExactly("2.500 hat Al", "Aus")
        .inOrder();
  }
}
