package dev.l10ngen.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import dev.l10ngen.core.testing.ProcessResult;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Runs Android's own tools: aapt2 builds an APK, and Robolectric runs Android's resource code on
 * it.
 */
public final class AndroidToolchain {
  private static final Path FRAMEWORK_APK =
      Path.of("/usr/share/android-framework-res/framework-res.apk");

  private AndroidToolchain() {}

  /**
   * One resource lookup. {@code type} is "string", "plurals" or "array". The arguments are strings,
   * longs, doubles or chars.
   */
  public record ResourceQuery(
      String localeTag, String type, String name, int count, List<Object> arguments) {
    String toLine() {
      return String.join("\t", localeTag, type, name, Integer.toString(count))
          + encodeArguments(arguments);
    }
  }

  /** Encodes each argument as a tab, the first letter of its class name, and its value. */
  public static String encodeArguments(List<Object> arguments) {
    return arguments.stream()
        .map(it -> "\t" + it.getClass().getSimpleName().charAt(0) + it)
        .collect(Collectors.joining());
  }

  /**
   * Compiles and links the folder's {@code res}, and returns Android's text for each query. A
   * string array has one item per line.
   */
  public static List<String> queryResources(Path folder, List<ResourceQuery> queries) {
    return queryMergedResources(folder, List.of("res"), queries);
  }

  /**
   * Answers the queries for {@code res} folders that aapt2 merges, each later one over the earlier
   * ones.
   */
  public static List<String> queryMergedResources(
      Path folder, List<String> resFolders, List<ResourceQuery> queries) {
    Path libraries = Prerequisites.installedTool("robolectric/complete").getParent();
    Prerequisites.requireTool("aapt2");
    Prerequisites.require(Files.exists(FRAMEWORK_APK), FRAMEWORK_APK.toString());
    FileHelpers.write(
        folder.resolve("AndroidManifest.xml"),
        "<manifest package=\"app.test\"><application/></manifest>");
    List<String> link =
        new ArrayList<>(List.of("aapt2", "link", "--auto-add-overlay", "-o", "app.apk"));
    link.addAll(List.of("-I", FRAMEWORK_APK.toString(), "--manifest", "AndroidManifest.xml"));
    for (int i = 0; i < resFolders.size(); i++) {
      String compiled = "res" + i + ".zip";
      ProcessResult.execute(folder, "aapt2", "compile", "--dir", resFolders.get(i), "-o", compiled)
          .assertSucceeded();
      link.addAll(i == 0 ? List.of(compiled) : List.of("-R", compiled));
    }
    ProcessResult.execute(folder, link.toArray(String[]::new)).assertSucceeded();
    FileHelpers.write(
        folder.resolve("questions"),
        queries.stream().map(ResourceQuery::toLine).collect(Collectors.joining("\n")));
    String classPath = "." + File.pathSeparator + libraries.resolve("*");
    Path program = Prerequisites.projectRoot().resolve("processor/src/test/android/Answers.java");
    ProcessResult.execute(
            folder,
            ProcessResult.jdkToolPath("javac"),
            "-proc:none",
            "-nowarn",
            "-cp",
            classPath,
            "-d",
            ".",
            program.toString())
        .assertSucceeded();
    ProcessResult.execute(
            folder,
            ProcessResult.jdkToolPath("java"),
            "-XX:TieredStopAtLevel=1",
            "-Drobolectric.offline=true",
            "-Drobolectric.dependency.dir=" + libraries,
            "-cp",
            classPath,
            "org.junit.runner.JUnitCore",
            "Answers")
        .assertSucceeded();
    return readAnswers(folder);
  }

  /** Reads the file {@code answers}, which has one Base64-encoded text per line. */
  public static List<String> readAnswers(Path folder) {
    return FileHelpers.readString(folder.resolve("answers"))
        .lines()
        .map(it -> new String(Base64.getDecoder().decode(it), UTF_8))
        .toList();
  }
}
