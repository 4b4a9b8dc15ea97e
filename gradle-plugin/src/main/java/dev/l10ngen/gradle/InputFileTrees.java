package dev.l10ngen.gradle;

import dev.l10ngen.processor.facade.BuildFacade;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gradle.api.Project;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.FileTree;
import org.gradle.api.tasks.util.PatternSet;

/** The files below some folders that a run can read, so that no other edit makes it run again. */
final class InputFileTrees {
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

  private InputFileTrees() {}

  /** The texts, and the translations that lie beside them. */
  static FileTree ofTexts(Project project, Set<File> texts) {
    List<Path> homes =
        texts.stream().map(it -> BuildFacade.localizationRootOf(it.toPath())).distinct().toList();
    return project
        .files(homes)
        .getAsFileTree()
        .matching(patterns(BuildFacade.textExtensions(), "*.", "*.lproj/*.", "values*/*."));
  }

  /** Returns the template files beside each template that is named by its path from the project. */
  static FileCollection ofTemplates(Project project, List<String> templates) {
    ConfigurableFileCollection files = project.files();
    for (String template : templates) {
      String path = template.replaceFirst("\\s*=.*", "");
      if (path.endsWith(".hbs") || path.endsWith(".stencil")) {
        File folder = project.file(path).getParentFile();
        // A pattern for any depth would take in the build folder of a template in the project's
        // root.
        String prefix = folder.equals(project.getProjectDir()) ? "*." : "**/*.";
        files.from(project.fileTree(folder).matching(patterns(List.of("hbs", "stencil"), prefix)));
      }
    }
    return files;
  }

  /** What any of our annotations can name. */
  static FileTree ofResources(FileCollection roots) {
    return withExtensions(
        roots, Stream.concat(BuildFacade.textExtensions().stream(), ASSETS.stream()).toList());
  }

  static FileTree ofCode(FileCollection folders) {
    return withExtensions(folders, BuildFacade.codeExtensions())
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
