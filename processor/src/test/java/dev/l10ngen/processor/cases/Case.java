package dev.l10ngen.processor.cases;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import dev.l10ngen.processor.testing.CheckedFolder;
import dev.l10ngen.processor.testing.Cli;
import dev.l10ngen.processor.testing.Disk;
import dev.l10ngen.processor.testing.Generated;
import dev.l10ngen.processor.testing.Prerequisites;
import dev.l10ngen.processor.testing.Project;
import java.nio.file.Path;
import java.util.List;

/** A small input with a known right result, copied to where a test may change it. */
record Case(Path folder) {
  static Case of(String name, Path root) {
    return new Case(
        Disk.copy(
            Prerequisites.root().resolve("processor/src/test/resources/cases/" + name),
            root.resolve("src/main/resources")));
  }

  Cli cli() {
    return new Cli(folder);
  }

  /** Each finding of {@code check .} as {@link CheckedFolder#found} gives it. */
  List<String> found(String... more) {
    return CheckedFolder.found(cli(), more);
  }

  String text(String... more) {
    return cli().run("check . --show-all", (Object[]) more).out();
  }

  /** Its accessors, which must compile with no setting, and draw no warning from the compiler. */
  Generated app() {
    Compilation compilation =
        new Project(folder.resolve("../../..").normalize())
            .annotate("\".\"")
            .compile("-Xlint:all", "-Xdoclint:all");
    assertThat(
            compilation.warnings().stream()
                .filter(it -> !it.getCode().equals("compiler.warn.proc.messager")))
        .isEmpty();
    return Generated.of(compilation);
  }
}
