package dev.l10ngen.processor.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.usage.code.AppCode;
import dev.l10ngen.core.usage.code.CodeFile;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The Java that is being compiled, as far as it tells which accessors are used. */
final class CompilationAnalyzer {

  private CompilationAnalyzer() {}

  /**
   * {@code asked} is whether the user asked for the compiler's trees, beside any source folders.
   */
  static CompiledCodeInfo analyze(
      List<AnnotationUsage> annotated,
      boolean asked,
      List<Path> sources,
      AppCode code,
      RoundEnvironment round,
      ProcessingEnvironment environment) {
    if (!asked && sources.isEmpty()) {
      return CompiledCodeInfo.NONE;
    }
    List<Path> roots =
        annotated.stream()
            .flatMap(it -> SourceRootFinder.findSourceRoot(it, environment).stream())
            .distinct()
            .toList();
    if (roots.isEmpty()) {
      // As in the Eclipse compiler. The text of the Java is as good, if the source folders have it.
      return annotated.stream().allMatch(each -> isInSourceFolders(each, code))
          ? CompiledCodeInfo.NONE
          : new CompiledCodeInfo.Incomplete(
              "this compiler or build tool hides its source trees. Add the folders of your Java code to -A"
                  + ProcessorOption.SOURCES.key());
    }
    Trees trees = JavacTrees.of(environment).orElseThrow();
    Map<URI, CompilationUnitTree> units = new HashMap<>();
    for (Element element : round.getRootElements()) {
      TreePath path = trees.getPath(element);
      if (path != null) {
        units.put(path.getCompilationUnit().getSourceFile().toUri(), path.getCompilationUnit());
      }
    }
    for (Path root : roots) {
      try {
        Optional<Path> unseen = findFirstUncompiledFile(root, units.keySet(), sources);
        if (unseen.isPresent()) {
          return new CompiledCodeInfo.Incomplete(
              "this is a partial build, without " + unseen.get() + ". Compile all sources");
        }
      } catch (IOException | UncheckedIOException e) {
        return new CompiledCodeInfo.Incomplete("the folder " + root + " cannot be read");
      }
    }
    return MethodCallScanner.scanAll(units.values());
  }

  private static boolean isInSourceFolders(AnnotationUsage annotated, AppCode code) {
    Element outermost = annotated.element();
    while (outermost.getEnclosingElement() instanceof TypeElement outer) {
      outermost = outer;
    }
    String name =
        outermost instanceof TypeElement ? outermost.getSimpleName().toString() : "package-info";
    String ending =
        ("." + annotated.packageName() + "." + name).replace("..", ".").replace('.', '/') + ".java";
    return !code.files(file -> file.toString().replace('\\', '/').endsWith(ending)).isEmpty();
  }

  private static Optional<Path> findFirstUncompiledFile(
      Path root, Set<URI> compiled, List<Path> sources) throws IOException {
    Set<Path> seen =
        compiled.stream()
            .filter(uri -> "file".equals(uri.getScheme()))
            .map(uri -> Path.of(uri).normalize())
            .collect(Collectors.toSet());
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> Folders.extensionOf(file).equals("java") && !seen.contains(file))
          // Hidden files, package-info and module-info are no classes.
          .filter(file -> SourceVersion.isIdentifier(Folders.stemOf(file)))
          .filter(file -> sources.stream().noneMatch(file::startsWith))
          .sorted()
          .filter(CompilationAnalyzer::canContainCalls)
          .findFirst();
    }
  }

  /** A file that is all comments gives the compiler nothing to show, and ours calls nothing. */
  private static boolean canContainCalls(Path file) {
    try {
      return CodeFile.read(file).filter(code -> code.codeOnly().contains("{")).isPresent();
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }
}
