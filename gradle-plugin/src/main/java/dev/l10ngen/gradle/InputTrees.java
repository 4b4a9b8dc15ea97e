package dev.l10ngen.gradle;

import dev.l10ngen.processor.kinds.strings.KnownFormats;
import dev.l10ngen.processor.kinds.strings.formats.Formats;
import dev.l10ngen.processor.usage.AppCode;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.tasks.util.PatternSet;

/** The files below some folders that a run can read, so that no other edit makes it run again. */
final class InputTrees {
  private static final List<String> ASSETS =
      List.of(
          "txt",
          "json",
          "clr",
          "ttf",
          "otf",
          "ttc",
          "storyboard",
          "xib",
          "hbs",
          "stencil",
          "xcassets/**");

  private InputTrees() {}

  /** The texts, and the translations that lie beside them. */
  static FileTree ofTexts(Project project, Set<File> texts) {
    List<Path> homes = texts.stream().map(it -> homeOf(it.toPath())).distinct().toList();
    return project
        .files(homes)
        .getAsFileTree()
        .matching(patterns(KnownFormats.ALL.extensions(), "*.", "*.lproj/*.", "values*/*."));
  }

  /** The folder that holds all the languages of a file, or of one language's folder. */
  private static Path homeOf(Path path) {
    Formats formats = KnownFormats.ALL;
    if (formats.of(path).isPresent()) {
      return formats.homeOf(path);
    }
    return formats.extensions().stream()
        .map(it -> formats.homeOf(path.resolve("any." + it)))
        .filter(it -> !it.equals(path))
        .findFirst()
        .orElse(path);
  }

  /** What any of our annotations can name. */
  static FileTree ofResources(FileCollection roots) {
    return withExtensions(
        roots, Stream.concat(KnownFormats.ALL.extensions().stream(), ASSETS.stream()).toList());
  }

  static FileTree ofCode(FileCollection folders) {
    return withExtensions(folders, AppCode.extensions())
        .matching(it -> it.exclude("**/.*/**", "**/node_modules/**", "**/Pods/**"));
  }

  private static FileTree withExtensions(FileCollection roots, List<String> extensions) {
    return roots.getAsFileTree().matching(patterns(extensions, "**/*."));
  }

  private static PatternSet patterns(List<String> extensions, String... starts) {
    PatternSet patterns = new PatternSet();
    patterns.setCaseSensitive(false);
    extensions.forEach(
        extension -> Stream.of(starts).forEach(start -> patterns.include(start + extension)));
    return patterns;
  }
}
