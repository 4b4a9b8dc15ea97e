package dev.l10ngen.processor.javac;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.l10ngen.processor.input.Folders;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** The folder in which an annotated file's package starts. Only javac can tell. */
final class SourceRoot {
  private SourceRoot() {}

  static Optional<Path> of(Annotated annotated, ProcessingEnvironment environment) {
    return fileOf(annotated, environment).map(file -> rootOf(file, annotated.packageName()));
  }

  static Optional<Path> fileOf(Annotated annotated, ProcessingEnvironment environment) {
    Optional<Trees> trees = JavacTrees.of(environment);
    TreePath tree = trees.isEmpty() ? null : trees.get().getPath(annotated.element());
    URI file = tree == null ? null : tree.getCompilationUnit().getSourceFile().toUri();
    if (file == null || !"file".equals(file.getScheme())) {
      return Optional.empty();
    }
    return Optional.of(Path.of(file));
  }

  private static Path rootOf(Path file, String packageName) {
    Path folder = Folders.parentOf(file);
    String[] names = packageName.split("\\.", -1);
    for (int i = names.length - 1; i >= 0 && Folders.nameOf(folder).equals(names[i]); i--) {
      folder = Folders.parentOf(folder);
    }
    return folder;
  }
}
