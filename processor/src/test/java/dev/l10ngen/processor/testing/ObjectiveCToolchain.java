package dev.l10ngen.processor.testing;

import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.nio.file.Path;

/** Builds and runs Objective-C code with Clang, using GNUstep as Foundation. */
public final class ObjectiveCToolchain {
  private ObjectiveCToolchain() {}

  /** Builds {@code out/app} from these Clang arguments, runs it, and returns what it prints. */
  public static String buildAndRun(Path folder, String arguments) {
    Prerequisites.requireTool("clang");
    Prerequisites.requireTool("gnustep-config");
    String build =
        "mkdir -p out && clang $(gnustep-config --objc-flags) -Wno-expansion-to-defined -O0 -isystem"
            + (" \"$(gcc -print-file-name=include)\" " + arguments)
            + " -o out/app $(gnustep-config --base-libs)";
    ProcessResult.execute(folder, "sh", "-c", build).assertSucceeded();
    return ProcessResult.execute(folder, "sh", "-c", "out/app 2>/dev/null").assertSucceeded();
  }
}
