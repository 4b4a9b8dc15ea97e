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

/**
 * Collects the method calls and string literals of the Java code being compiled, so that unused
 * accessors can be found.
 */
final class CompilationAnalyzer {

  private CompilationAnalyzer() {}

  /**
   * Scans the compilation, or returns the reason why it cannot show all the calls.
   *
   * @param findUnused whether the user enabled {@code findUnused}; source folders enable the scan
   *     too
   */
  static CompiledCodeInfo analyze(
      List<AnnotationUsage> usages,
      boolean findUnused,
      List<Path> sourceFolders,
      AppCode code,
      RoundEnvironment round,
      ProcessingEnvironment environment) {
    if (!findUnused && sourceFolders.isEmpty()) {
      return CompiledCodeInfo.NONE;
    }
    List<Path> roots =
        usages.stream()
            .flatMap(it -> SourceRootFinder.findSourceRoot(it, environment).stream())
            .distinct()
            .toList();
    if (roots.isEmpty()) {
      // Some compilers, such as Eclipse's, expose no syntax trees. Scanning the Java files as text
      // works as well, provided that the source folders contain them.
      return usages.stream().allMatch(usage -> isInSourceFolders(usage, code))
          ? CompiledCodeInfo.NONE
          : new CompiledCodeInfo.Incomplete(
              "this compiler or build tool does not expose its syntax trees. Add the folders of your Java code to -A"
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
        Optional<Path> uncompiled = findFirstUncompiledFile(root, units.keySet(), sourceFolders);
        if (uncompiled.isPresent()) {
          return new CompiledCodeInfo.Incomplete(
              "this is a partial build that does not include "
                  + uncompiled.get()
                  + ". Compile all sources");
        }
      } catch (IOException | UncheckedIOException e) {
        return new CompiledCodeInfo.Incomplete("the folder " + root + " cannot be read");
      }
    }
    return MethodCallScanner.scanAll(units.values());
  }

  private static boolean isInSourceFolders(AnnotationUsage usage, AppCode code) {
    Element outermost = usage.element();
    while (outermost.getEnclosingElement() instanceof TypeElement outer) {
      outermost = outer;
    }
    String name =
        outermost instanceof TypeElement ? outermost.getSimpleName().toString() : "package-info";
    String pathSuffix =
        ("." + usage.packageName() + "." + name).replace("..", ".").replace('.', '/') + ".java";
    return !code.files(file -> file.toString().replace('\\', '/').endsWith(pathSuffix)).isEmpty();
  }

  private static Optional<Path> findFirstUncompiledFile(
      Path root, Set<URI> compiled, List<Path> sourceFolders) throws IOException {
    Set<Path> compiledFiles =
        compiled.stream()
            .filter(uri -> "file".equals(uri.getScheme()))
            .map(uri -> Path.of(uri).normalize())
            .collect(Collectors.toSet());
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> Folders.extensionOf(file).equals("java") && !compiledFiles.contains(file))
          // Hidden files, package-info and module-info declare no classes.
          .filter(file -> SourceVersion.isIdentifier(Folders.stemOf(file)))
          .filter(file -> sourceFolders.stream().noneMatch(file::startsWith))
          .sorted()
          .filter(CompilationAnalyzer::canContainCalls)
          .findFirst();
    }
  }

  /**
   * Returns whether a file is readable and has any code in braces. A file with only comments never
   * appears among the compiler's root elements, and a generated file uses no accessors.
   */
  private static boolean canContainCalls(Path file) {
    try {
      return CodeFile.read(file).filter(code -> code.codeOnly().contains("{")).isPresent();
    } catch (InvalidInputException unreadable) {
      return false;
    }
  }
}
