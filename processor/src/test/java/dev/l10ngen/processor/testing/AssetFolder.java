package dev.l10ngen.processor.testing;

import dev.l10ngen.core.testing.FileHelpers;
import dev.l10ngen.core.testing.Prerequisites;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** A folder in which a test writes assets and runs the command line. */
public record AssetFolder(Path root) {
  /** Text that would end a comment, a literal or a template if it were not escaped. */
  public static final String TEXT_NEEDING_ESCAPES =
      "a */ \\u000a $L {{x}} \\(x) \"\"\" @deprecated </script> \u202E \u0085 é b";

  public CliRunner.Result run(String... arguments) {
    return new CliRunner(root).run("", (Object[]) arguments);
  }

  public Map<?, ?> templateContext(String kind, String... arguments) {
    Stream<String> start = Stream.of("context", kind, "--format", "yaml");
    return parseYaml(
        run(Stream.concat(start, Stream.of(arguments)).toArray(String[]::new)).assertSucceeded());
  }

  public static Map<?, ?> parseYaml(String text) {
    return (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(text);
  }

  public AssetFolder write(String path, String text) {
    FileHelpers.write(root.resolve(path), text);
    return this;
  }

  /** Writes a folder's {@code Contents.json}, from JSON with single quotes. */
  public AssetFolder writeContentsJson(String folder, String json) {
    return write(folder + "/Contents.json", json.replace('\'', '"'));
  }

  /** Writes an image set with one file, whose content is the set's path. */
  public AssetFolder writeImageSet(String path) {
    return writeContentsJson(
            path + ".imageset", "{'images': [{'filename': 'a.png', 'scale': '1x'}]}")
        .write(path + ".imageset/a.png", path);
  }

  /** Copies a catalog of the corpus, with a stand-in for each file that it names. */
  public AssetFolder copyCorpusCatalog(String inCorpus, String to) {
    Path copy = FileHelpers.copyFolder(Prerequisites.corpusPath(inCorpus), root.resolve(to));
    for (Path contents : FileHelpers.findFiles(copy, "Contents.json")) {
      Pattern.compile("\"filename\" : \"(.*?)\"")
          .matcher(FileHelpers.readString(contents))
          .results()
          .map(match -> contents.resolveSibling(match.group(1)))
          .filter(file -> !Files.exists(file))
          .forEach(file -> FileHelpers.write(file, file.getFileName().toString()));
    }
    return this;
  }

  /** Returns an iOS storyboard that has one scene per line, starting on line 3. */
  public static String storyboardXml(String initial, String... controllers) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<document type='com.apple.InterfaceBuilder3.CocoaTouch.Storyboard.XIB'"
        + (" targetRuntime='iOS.CocoaTouch' initialViewController='" + initial + "'><scenes>\n")
        + Stream.of(controllers)
            .map(it -> it.replaceFirst(" ", " sceneMemberID='viewController' "))
            .map(it -> "<scene><objects>" + it + "</objects></scene>\n")
            .collect(Collectors.joining())
        + "</scenes></document>\n";
  }

  public static String escapeXml(String text) {
    return text.chars().mapToObj(c -> "&#" + c + ";").collect(Collectors.joining());
  }

  public static Path systemFont(String path) {
    Path font = Path.of("/usr/share/fonts", path);
    Prerequisites.require(Files.exists(font), font + ", which .ci/install-fonts installs");
    return font;
  }
}
