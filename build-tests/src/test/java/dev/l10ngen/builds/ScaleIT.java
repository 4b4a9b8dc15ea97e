package dev.l10ngen.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.File;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests input sizes at which generated classes tend to exceed a class file limit, in a 1 GB heap.
 */
class ScaleIT {
  private FixtureApp app;

  @BeforeEach
  void start(@TempDir Path folder) {
    app = new FixtureApp(folder);
  }

  @Test
  void fiftyThousandNestedKeys() {
    writeKeys(50_000, i -> "area%d.screen%d.label%d".formatted(i / 1000, i / 20 % 50, i % 20));
    compile("NESTED", "L10n.Area0.Screen0.label0(1) + L10n.Area49.Screen49.label19()")
        .assertSucceeded();
    assertThat(app.runMainClass("app.Main", "classes")).isEqualTo("50000 Text 0 of 1Text 49999");
  }

  @Test
  void twentyThousandFlatKeys() {
    writeKeys(20_000, i -> "screen.label" + i);
    compile("FLAT", "L10n.screenLabel0(1) + L10n.screenLabel19999()").assertSucceeded();
    assertThat(app.runMainClass("app.Main", "classes")).isEqualTo("20000 Text 0 of 1Text 19999");
  }

  @Test
  void aTextOfAHundredKilobytes() {
    String text = "Terms of sale. ".repeat(7_000);
    app.write("en.lproj/Localizable.strings", "\"terms\" = \"" + text + "%@\";");
    compile("NESTED", "L10n.terms(\"End\")").assertSucceeded();
    assertThat(app.runMainClass("app.Main", "classes")).isEqualTo("1 " + text + "End");
  }

  @Test
  void tooManyKeysForOneClassIsAnErrorWithAFix() {
    writeKeys(40_000, i -> "label" + i);
    ProcessResult run = compile("FLAT", "\"\"");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.output()).contains("30,000 keys in one generated Java class");
    assertThat(run.output()).contains("Group the keys with dots");
    assertThat(run.output()).doesNotContain("too many constants");
  }

  @Test
  void tooSmallAHeapIsAMessage() {
    writeKeys(190_000, i -> "area%d.label%d".formatted(i / 100, i));

    ProcessResult run = compile("NESTED", "\"\"", "-J-Xmx48m");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.output()).contains("Java ran out of memory");
    assertThat(run.output()).doesNotContain("OutOfMemoryError");
  }

  /** Writes a table with {@code count} keys, of which one in five takes a number. */
  private void writeKeys(int count, IntFunction<String> name) {
    app.write(
        "en.lproj/Localizable.strings",
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    "\""
                        + name.apply(i)
                        + "\" = \"Text "
                        + i
                        + (i % 5 == 0 ? " of %d" : "")
                        + "\";\n")
            .collect(Collectors.joining()));
  }

  private ProcessResult compile(String style, String expression) {
    return compile(style, expression, "-J-Xmx1g");
  }

  private ProcessResult compile(String style, String expression, String heap) {
    app.write(
        "app/Main.java",
        """
        package app;

        import dev.l10ngen.GenerateL10n;

        @GenerateL10n(value = "Localizable.strings", style = GenerateL10n.Style.%s)
        class Main {
          public static void main(String[] arguments) {
            int keys = L10n.TRANSLATIONS.table("Localizable").keys().size();
            System.out.print(keys + " " + %s);
          }
        }
        """
            .formatted(style, expression));
    return ProcessResult.execute(
        app.root(),
        ProcessResult.jdkToolPath("javac"),
        heap,
        "-J-XX:TieredStopAtLevel=1",
        "-processorpath",
        Prerequisites.moduleJar("processor").toString(),
        "-cp",
        Prerequisites.moduleJar("annotations")
            + File.pathSeparator
            + Prerequisites.moduleJar("runtime"),
        "-d",
        "classes",
        "app/Main.java");
  }
}
