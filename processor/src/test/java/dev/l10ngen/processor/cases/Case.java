package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.processor.testing.CheckCommandRunner;
import dev.l10ngen.processor.testing.CliRunner;
import dev.l10ngen.processor.testing.FixtureProject;
import dev.l10ngen.processor.testing.GeneratedCode;
import java.nio.file.Path;
import java.util.List;

/**
 * A small input from {@code src/test/resources/cases} with a known correct result, copied to a
 * folder where a test may change it.
 */
record Case(Path folder) {
  static Case of(String name, Path root) {
    return new Case(
        FileHelpers.copyFolder(
            Prerequisites.projectRoot().resolve("processor/src/test/resources/cases/" + name),
            root.resolve("src/main/resources")));
  }

  CliRunner cli() {
    return new CliRunner(folder);
  }

  /**
   * Returns the findings of {@code check .} in the form of {@link
   * CheckCommandRunner#findingSummaries}.
   */
  List<String> found(String... more) {
    return CheckCommandRunner.findingSummaries(cli(), more);
  }

  String text(String... more) {
    return cli().run("check . --show-all", (Object[]) more).out();
  }

  /**
   * Generates and compiles the accessors with default settings, and asserts that javac itself
   * reports no warning.
   */
  GeneratedCode app() {
    return app(".");
  }

  /** Does the same for one input of the case, such as "res". */
  GeneratedCode app(String input) {
    Compilation compilation =
        new FixtureProject(folder.resolve("../../..").normalize())
            .annotatePackage('"' + input + '"')
            .compile("-Xlint:all", "-Xdoclint:all");
    assertThat(
            compilation.warnings().stream()
                .filter(it -> !it.getCode().equals("compiler.warn.proc.messager")))
        .isEmpty();
    return GeneratedCode.of(compilation);
  }
}
