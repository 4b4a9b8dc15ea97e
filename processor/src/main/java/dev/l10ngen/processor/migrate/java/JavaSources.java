package dev.l10ngen.processor.migrate.java;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.l10ngen.core.diagnostics.Finding;
import dev.l10ngen.core.diagnostics.Problem;
import dev.l10ngen.core.diagnostics.Rule;
import dev.l10ngen.core.diagnostics.SourceFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * The app's Java files, parsed and with their names resolved. A name from a library that is not on
 * the class path stays unresolved, which only means that its type is not known.
 */
final class JavaSources {
  private static final Problem NOT_JAVA =
      new Problem(
          Rule.SYNTAX,
          "this file cannot be parsed as Java: {0}",
          "Correct it, or run L10nGen on the JDK that the project needs. The file is not changed.");

  final Trees trees;
  final Types types;
  final Elements elements;

  private final Map<CompilationUnitTree, SourceFile> filesByUnit = new LinkedHashMap<>();
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Map<Element, List<TreePath>> valuesByVariable = new HashMap<>();
  private final Map<String, List<ExecutableElement>> methodsByName = new HashMap<>();
  private final Map<CompilationUnitTree, List<TreePath>> namedByUnit = new HashMap<>();

  /** Reads the files. One with a syntax error is reported and left out. */
  JavaSources(
      JavaCompiler compiler, List<SourceFile> files, List<Path> classPath, List<Finding> findings) {
    Map<URI, SourceFile> filesByUri = new HashMap<>();
    files.forEach(it -> filesByUri.put(it.path().toUri(), it));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    // Without the last options, javac would stop at the first missing library, or go on to stages
    // that are not needed.
    List<String> options =
        List.of(
            "-classpath",
            classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
            "-sourcepath",
            "",
            "-proc:none",
            "-Xlint:none",
            "-Xmaxerrs",
            "1000000",
            "-XDshould-stop.ifError=ATTR",
            "-XDshould-stop.ifNoError=ATTR");
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                Writer.nullWriter(),
                null,
                diagnostics,
                options,
                null,
                files.stream().map(JavaSources::toFileObject).toList());
    trees = Trees.instance(task);
    types = task.getTypes();
    elements = task.getElements();
    try {
      task.parse()
          .forEach(unit -> filesByUnit.put(unit, filesByUri.get(unit.getSourceFile().toUri())));
      for (Diagnostic<? extends JavaFileObject> error : diagnostics.getDiagnostics()) {
        SourceFile file =
            error.getKind() == Diagnostic.Kind.ERROR && error.getSource() != null
                ? filesByUri.get(error.getSource().toUri())
                : null;
        if (file != null && filesByUnit.values().remove(file)) {
          findings.add(
              NOT_JAVA.at(
                  file.positionAt((int) Math.max(0, error.getPosition())),
                  error.getMessage(Locale.ENGLISH)));
        }
      }
      task.analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    filesByUnit.keySet().forEach(unit -> new DeclarationScanner().scan(unit, null));
  }

  private static JavaFileObject toFileObject(SourceFile file) {
    return new SimpleJavaFileObject(file.path().toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return file.content();
      }
    };
  }

  Map<CompilationUnitTree, SourceFile> files() {
    return filesByUnit;
  }

  Optional<Element> elementOf(TreePath path) {
    return Optional.ofNullable(trees.getElement(path));
  }

  Optional<TreePath> declarationOf(Element element) {
    return Optional.ofNullable(declarations.get(element));
  }

  /** Returns every expression that a variable is given, its initializer included. */
  List<TreePath> valuesOf(Element variable) {
    return valuesByVariable.getOrDefault(variable, List.of());
  }

  /** Returns the declarations of a file's variables and classes. */
  Stream<TreePath> declarationsIn(CompilationUnitTree unit) {
    return namedByUnit.getOrDefault(unit, List.of()).stream();
  }

  static boolean declares(TreePath declaration, CharSequence name) {
    return (declaration.getLeaf() instanceof VariableTree variable
            ? variable.getName()
            : ((ClassTree) declaration.getLeaf()).getSimpleName())
        .contentEquals(name);
  }

  /**
   * Returns whether a local variable or a parameter keeps its first value, and no inner class hides
   * its name.
   */
  boolean isStable(Element variable) {
    int allowedValues =
        variable.getKind() == ElementKind.PARAMETER
            ? 0
            : variable.getKind() == ElementKind.LOCAL_VARIABLE ? 1 : -1;
    return valuesOf(variable).size() == allowedValues
        && declarationOf(variable)
            .filter(
                own ->
                    declarationsIn(own.getCompilationUnit())
                        .noneMatch(
                            it ->
                                declares(it, variable.getSimpleName())
                                    && startOf(it) > startOf(own)
                                    && startOf(it) < endOf(own.getParentPath())))
            .isPresent();
  }

  boolean isOverridden(ExecutableElement method) {
    return methodsByName.getOrDefault(method.getSimpleName().toString(), List.of()).stream()
        .anyMatch(it -> elements.overrides(it, method, (TypeElement) it.getEnclosingElement()));
  }

  /** Returns the type of an expression, or empty if it is not known. */
  Optional<TypeMirror> typeOf(TreePath path) {
    return Optional.ofNullable(trees.getTypeMirror(path))
        .filter(it -> it.getKind() != TypeKind.ERROR);
  }

  /**
   * Returns the simple name of an expression's type, which the code shows even if its library is
   * missing.
   */
  String typeNameOf(TreePath path) {
    TypeMirror type =
        elementOf(path)
            .map(
                it -> it instanceof ExecutableElement method ? method.getReturnType() : it.asType())
            .filter(it -> typeOf(path).isEmpty())
            .orElseGet(() -> trees.getTypeMirror(path));
    return type == null ? "" : type.toString().replaceFirst("<.*", "").replaceFirst(".*\\.", "");
  }

  int startOf(TreePath path) {
    return (int)
        trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), path.getLeaf());
  }

  int endOf(TreePath path) {
    return (int)
        trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), path.getLeaf());
  }

  String codeOf(TreePath path) {
    return Objects.requireNonNull(filesByUnit.get(path.getCompilationUnit()))
        .content()
        .substring(startOf(path), endOf(path));
  }

  private final class DeclarationScanner extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
      namedByUnit
          .computeIfAbsent(getCurrentPath().getCompilationUnit(), it -> new ArrayList<>())
          .add(getCurrentPath());
      return super.visitClass(type, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
      if (trees.getElement(getCurrentPath()) instanceof ExecutableElement element) {
        declarations.put(element, getCurrentPath());
        methodsByName
            .computeIfAbsent(method.getName().toString(), it -> new ArrayList<>())
            .add(element);
      }
      return super.visitMethod(method, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
      elementOf(getCurrentPath()).ifPresent(it -> declarations.put(it, getCurrentPath()));
      namedByUnit
          .computeIfAbsent(getCurrentPath().getCompilationUnit(), it -> new ArrayList<>())
          .add(getCurrentPath());
      if (getCurrentPath().getParentPath().getLeaf() instanceof EnhancedForLoopTree loop) {
        addValue(getCurrentPath(), loop.getExpression());
      }
      if (variable.getInitializer() != null) {
        addValue(getCurrentPath(), variable.getInitializer());
      }
      return super.visitVariable(variable, null);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
      addValue(
          new TreePath(getCurrentPath(), assignment.getVariable()), assignment.getExpression());
      return super.visitAssignment(assignment, null);
    }

    private void addValue(TreePath variable, ExpressionTree value) {
      elementOf(variable)
          .ifPresent(
              it ->
                  valuesByVariable
                      .computeIfAbsent(it, element -> new ArrayList<>(1))
                      .add(new TreePath(getCurrentPath(), value)));
    }
  }
}
