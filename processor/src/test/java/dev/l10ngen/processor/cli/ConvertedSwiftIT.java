package dev.l10ngen.processor.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Project;
import dev.l10ngen.processor.testing.Swift;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Swift of texts that are not Apple's, run with the files that are written beside it. */
class ConvertedSwiftIT {
  @TempDir Path folder;

  private List<String> run(Project project, String input, String calls) {
    Path swift = folder.resolve("swift");
    project.annotate("value = \"" + input + "\", convertTo = \"strings=.\"");
    Generated.of(project.compile("-Al10ngen.templateOutput=" + swift));
    Disk.write(
        swift.resolve("main.swift"),
        "import Foundation\nL10nLocale.current = Locale(identifier: \"de\")\nprint("
            + calls
            + ", separator: \"\\n\")\n");
    return Swift.buildAndRun(swift, "");
  }

  @Test
  void fromABundle() {
    Project project =
        new Project(folder)
            .resource(
                "messages.properties",
                "cart.total={0} pays {1,number,#,##0.00} for {2,number,integer}\nsale=It's 100% off\nonly=English {0}")
            .resource(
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
    Project project =
        new Project(folder)
            .resource(
                "values/strings.xml",
                "<resources><string name='user_files'>%1$s has %2$,d</string><string-array name='modes'><item>Off</item></string-array></resources>")
            .resource(
                "values-de/strings.xml",
                "<resources><string name='user_files'>%2$,d hat %1$s</string><string-array name='modes'><item>Aus</item></string-array></resources>");

    assertThat(run(project, "values", "L10n.userFiles(\"Al\", 2500), L10n.Modes._0"))
        .containsExactly("2.500 hat Al", "Aus")
        .inOrder();
  }
}
