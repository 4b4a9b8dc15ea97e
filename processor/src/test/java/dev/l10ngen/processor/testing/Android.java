package dev.l10ngen.processor.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;

/** Android's own tools: aapt2 builds an APK, and Robolectric runs Android's code on it. */
public final class Android {
  private static final Path FRAMEWORK =
      Path.of("/usr/share/android-framework-res/framework-res.apk");

  private Android() {}

  /**
   * {@code type} is "string", "plurals" or "array". The arguments are texts, longs, doubles or
   * chars.
   */
  public record Question(String tag, String type, String name, int count, List<Object> arguments) {
    String line() {
      return String.join("\t", tag, type, name, Integer.toString(count)) + fields(arguments);
    }
  }

  /** Each after a tab and the first letter of its class. */
  public static String fields(List<Object> arguments) {
    return arguments.stream()
        .map(it -> "\t" + it.getClass().getSimpleName().charAt(0) + it)
        .collect(Collectors.joining());
  }

  /**
   * Compiles and links the folder's {@code res}, and gives Android's answers. A list has an item on
   * each line.
   */
  public static List<String> ask(Path folder, List<Question> questions) {
    Path libraries = Prerequisites.installed("robolectric/complete").getParent();
    Prerequisites.requireTool("aapt2");
    Prerequisites.require(Files.exists(FRAMEWORK), FRAMEWORK.toString());
    Disk.write(
        folder.resolve("AndroidManifest.xml"),
        "<manifest package=\"app.test\"><application/></manifest>");
    Run.of(folder, "aapt2", "compile", "--dir", "res", "-o", "res.zip").succeeded();
    Run.of(
            folder,
            "aapt2",
            "link",
            "-I",
            FRAMEWORK.toString(),
            "--manifest",
            "AndroidManifest.xml",
            "-o",
            "app.apk",
            "res.zip")
        .succeeded();
    Disk.write(
        folder.resolve("questions"),
        questions.stream().map(Question::line).collect(Collectors.joining("\n")));
    String classPath = "." + File.pathSeparator + libraries.resolve("*");
    Path program = Prerequisites.root().resolve("processor/src/test/android/Answers.java");
    Run.of(
            folder,
            Run.jdkTool("javac"),
            "-proc:none",
            "-nowarn",
            "-cp",
            classPath,
            "-d",
            ".",
            program.toString())
        .succeeded();
    Run.of(
            folder,
            Run.jdkTool("java"),
            "-XX:TieredStopAtLevel=1",
            "-Drobolectric.offline=true",
            "-Drobolectric.dependency.dir=" + libraries,
            "-cp",
            classPath,
            "org.junit.runner.JUnitCore",
            "Answers")
        .succeeded();
    return answers(folder);
  }

  /** The file {@code answers}, which has each in Base64 on a line. */
  public static List<String> answers(Path folder) {
    return Disk.read(folder.resolve("answers"))
        .lines()
        .map(it -> new String(Base64.getDecoder().decode(it), UTF_8))
        .toList();
  }
}
