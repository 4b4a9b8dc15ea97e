package dev.l10ngen.processor.testing;

import java.nio.file.Path;

/** Clang, with GNUstep for Foundation. */
public final class ObjectiveC {
  private ObjectiveC() {}

  /**
   * Builds the files, or whatever else the arguments say, as {@code out/app}; gives what it prints.
   */
  public static String run(Path folder, String arguments) {
    Prerequisites.requireTool("clang");
    Prerequisites.requireTool("gnustep-config");
    String build =
        "mkdir -p out && clang $(gnustep-config --objc-flags) -Wno-expansion-to-defined -O0 -isystem"
            + (" \"$(gcc -print-file-name=include)\" " + arguments)
            + " -o out/app $(gnustep-config --base-libs)";
    Run.of(folder, "sh", "-c", build).succeeded();
    return Run.of(folder, "sh", "-c", "out/app 2>/dev/null").succeeded();
  }
}
