package dev.l10ngen.processor.testing;

import static com.google.common.truth.Truth.assertThat;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the Swift toolchain, from the PATH or through the command in L10NGEN_SWIFT_EXEC. */
public final class SwiftToolchain {
  private SwiftToolchain() {}

  /** Compiles a generated file by itself as Swift 6, where it must cause no warning. */
  public static void assertCompiles(Path source, Path folder) {
    FileHelpers.write(folder.resolve("Generated.swift"), FileHelpers.readBytes(source));
    assertThat(
            run(
                    folder,
                    "swiftc",
                    "-c",
                    "-parse-as-library",
                    "-swift-version",
                    "6",
                    "Generated.swift")
                .assertSucceeded())
        .isEmpty();
  }

  /** Builds all of the folder's own Swift files as Swift 6, with no warning, and runs them. */
  public static List<String> buildAndRun(Path folder, String options) {
    String build = "swiftc -swift-version 6 -warnings-as-errors -wmo *.swift -o app " + options;
    run(folder, "sh", "-c", build).assertSucceeded();
    return run(folder, "env", "LANG=C.UTF-8", "./app").assertSucceeded().lines().toList();
  }

  /** Returns the source of declarations that stand in for Apple's. */
  public static String readStubSource(String name) {
    return FileHelpers.readString(
        Prerequisites.projectRoot().resolve("processor/src/test/swift/" + name + ".swift"));
  }

  /** Runs {@code swiftc} or a program that it built. Paths must be relative to the folder. */
  public static ProcessResult run(Path folder, String... command) {
    List<String> whole = new ArrayList<>(List.of(command));
    String wrapper = System.getenv("L10NGEN_SWIFT_EXEC");
    if (wrapper == null) {
      Prerequisites.requireTool("swiftc");
    } else {
      whole.add(0, wrapper);
    }
    return ProcessResult.execute(folder, whole.toArray(String[]::new));
  }
}
