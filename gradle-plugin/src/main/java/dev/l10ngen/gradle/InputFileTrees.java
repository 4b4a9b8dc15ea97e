package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.tasks.util.PatternSet;

/**
 * Selects the files that L10nGen can read, for use as task inputs, so that editing any other file
 * does not cause a task to run again.
 */
final class InputFileTrees {
  private static final List<String> ASSET_EXTENSIONS =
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

  private InputFileTrees() {}

  /**
   * Returns the localization files of one input, and the files that they are read together with.
   */
  static FileCollection ofTexts(Project project, File input) {
    Path root = BuildFacade.localizationRootOf(input.toPath());
    // The locale folders of moko-resources have no prefix or suffix to tell them by.
    String localeFolders =
        root.endsWith("moko-resources") || root.endsWith("MR") ? "*/*." : "values*/*.";
    ConfigurableFileCollection files =
        project.files(
            project
                .files(root)
                .getAsFileTree()
                .matching(
                    patterns(BuildFacade.textExtensions(), "*.", "*.lproj/*.", localeFolders)));
    if (root.endsWith("res") && root.resolve("../..").normalize().endsWith("src")) {
      // An Android source set overlays others, and the module's script says how to read them.
      files.from(
          project.fileTree(
              root.resolve("../../..").normalize(),
              it ->
                  it.include(
                      "src/*/res/values*/*.xml",
                      "src/*/res/resources.properties",
                      "build.gradle",
                      "build.gradle.kts")));
    }
    return files;
  }

  /** Returns the files below {@code roots} that can contain texts. */
  static FileTree ofTextsBelow(FileCollection roots) {
    return withExtensions(roots, BuildFacade.textExtensions());
  }

  /**
   * Returns the template files next to each template that is specified by a path relative to the
   * project.
   */
  static FileCollection ofTemplates(Project project, List<String> templates) {
    ConfigurableFileCollection files = project.files();
    for (String template : templates) {
      String path = template.replaceFirst("\\s*=.*", "");
      if (path.endsWith(".hbs") || path.endsWith(".stencil")) {
        File folder = project.file(path).getParentFile();
        // For a template in the project's root, a recursive pattern would also match files in the
        // build folder.
        String prefix = folder.equals(project.getProjectDir()) ? "*." : "**/*.";
        files.from(project.fileTree(folder).matching(patterns(List.of("hbs", "stencil"), prefix)));
      }
    }
    return files;
  }

  /** Returns the files below {@code roots} that any of L10nGen's annotations can refer to. */
  static FileTree ofResources(FileCollection roots) {
    return withExtensions(
        roots,
        Stream.concat(BuildFacade.textExtensions().stream(), ASSET_EXTENSIONS.stream()).toList());
  }

  private static FileTree withExtensions(FileCollection roots, List<String> extensions) {
    return roots.getAsFileTree().matching(patterns(extensions, "**/*."));
  }

  private static PatternSet patterns(List<String> extensions, String... prefixes) {
    PatternSet patterns = new PatternSet();
    patterns.setCaseSensitive(false);
    extensions.forEach(
        extension -> Stream.of(prefixes).forEach(prefix -> patterns.include(prefix + extension)));
    return patterns;
  }
}
