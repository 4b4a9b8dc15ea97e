package dev.l10ngen.core.format.android;

import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a Gradle module's build script says about its resources. The script is only searched for
 * plain declarations, and is never run.
 *
 * @param minimumSdk the Android version that every device has which shows the module's texts
 */
record AndroidModule(Path folder, boolean isApplication, boolean usesParaphrase, int minimumSdk) {
  /** The runtime needs Android 8.0, so no older device shows an accessor's text. */
  static final int MINIMUM_SDK_OF_RUNTIME = 26;

  private static final Pattern APPLICATION_PLUGIN =
      Pattern.compile("(?i)\\bapplicationId|android[.-]?application(?!.*apply\\W+false)");
  private static final Pattern MINIMUM_SDK =
      Pattern.compile("\\bminSdk(?:Version)?[ =(]++([0-9]{1,3})\\b");
  private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*+//.*+");

  /** Returns the module that has a folder such as {@code src/main/res}, or {@code res} itself. */
  static AndroidModule of(Path resFolder, FileSnapshot snapshot) {
    Path parent = Folders.parentOf(resFolder);
    Path folder =
        SourceSets.isInSourceSet(resFolder) ? Folders.parentOf(Folders.parentOf(parent)) : parent;
    return snapshot.computeIfAbsent(
        List.of(AndroidModule.class, folder), () -> parse(folder, readScript(folder, snapshot)));
  }

  private static AndroidModule parse(Path folder, String script) {
    // A flavor may raise the version, so only the lowest one holds for all devices.
    int declaredSdk =
        MINIMUM_SDK
            .matcher(script)
            .results()
            .mapToInt(it -> Integer.parseInt(it.group(1)))
            .min()
            .orElse(0);
    return new AndroidModule(
        folder,
        declaresApplication(script),
        script.contains("paraphrase"),
        Math.max(MINIMUM_SDK_OF_RUNTIME, declaredSdk));
  }

  /** Returns whether a build script builds an app rather than a library. */
  static boolean declaresApplication(String script) {
    return APPLICATION_PLUGIN.matcher(script).find();
  }

  private static String readScript(Path folder, FileSnapshot snapshot) {
    for (String name : List.of("build.gradle.kts", "build.gradle")) {
      if (snapshot.isFile(folder.resolve(name))) {
        try {
          String script = snapshot.readWithoutCaching(folder.resolve(name)).decode().content();
          return COMMENT_LINE.matcher(script).replaceAll("");
        } catch (InvalidInputException forGradleToReport) {
          return "";
        }
      }
    }
    return "";
  }
}
