package dev.l10ngen.processor.config;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import dev.l10ngen.core.diagnostics.InvalidInputException;
import dev.l10ngen.core.io.FileSnapshot;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.io.InputFile;
import dev.l10ngen.core.usage.files.TextFileReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code @GenerateL10n} from Java source files with the JDK's parser, without compiling them.
 */
final class SourceAnnotationReader {
  private static final int MAX_CONSTANT_DEPTH = 20;
  private static final Set<String> ENUM_ELEMENTS =
      Set.of("access", "apostrophes", "naming", "style", "syntax");

  private final JavaCompiler compiler;
  private final List<Path> javaFiles;
  private final FileSnapshot snapshot;
  private final Map<Path, CompilationUnitTree> parsed = new HashMap<>();

  /**
   * One annotation in a source file.
   *
   * @param unresolved the elements whose values only a compiler could evaluate
   */
  record SourceAnnotation(AnnotationElements elements, List<String> unresolved) {}

  private SourceAnnotationReader(
      JavaCompiler compiler, List<Path> javaFiles, FileSnapshot snapshot) {
    this.compiler = compiler;
    this.javaFiles = javaFiles;
    this.snapshot = snapshot;
  }

  /**
   * Returns a reader, unless this Java runtime has no compiler.
   *
   * @param javaFiles the files in which constants are looked up
   */
  static Optional<SourceAnnotationReader> create(List<Path> javaFiles, FileSnapshot snapshot) {
    return Optional.ofNullable(ToolProvider.getSystemJavaCompiler())
        .map(compiler -> new SourceAnnotationReader(compiler, javaFiles, snapshot));
  }

  List<SourceAnnotation> read(Path file, String simpleName) throws InvalidInputException {
    CompilationUnitTree unit = parse(file);
    List<SourceAnnotation> annotations = new ArrayList<>();
    for (AnnotationTree annotation : findAll(unit, AnnotationTree.class)) {
      String type = annotation.getAnnotationType().toString();
      if (type.equals(simpleName) || type.equals("dev.l10ngen." + simpleName)) {
        annotations.add(read(annotation, unit));
      }
    }
    return annotations;
  }

  private SourceAnnotation read(AnnotationTree annotation, CompilationUnitTree unit)
      throws InvalidInputException {
    Map<String, List<String>> values = new HashMap<>();
    List<String> unresolved = new ArrayList<>();
    for (ExpressionTree argument : annotation.getArguments()) {
      String name =
          argument instanceof AssignmentTree pair ? pair.getVariable().toString() : "value";
      ExpressionTree value =
          argument instanceof AssignmentTree pair ? pair.getExpression() : argument;
      List<String> texts = new ArrayList<>();
      for (ExpressionTree item : itemsOf(value)) {
        Optional<String> text =
            ENUM_ELEMENTS.contains(name) ? Optional.of(lastNameOf(item)) : evaluate(item, unit, 0);
        text.ifPresentOrElse(texts::add, () -> unresolved.add(name));
      }
      values.put(name, texts);
    }
    return new SourceAnnotation(
        new AnnotationElements(Objects.toString(unit.getPackageName(), ""), values), unresolved);
  }

  private static List<? extends ExpressionTree> itemsOf(ExpressionTree value) {
    return value instanceof NewArrayTree array && array.getInitializers() != null
        ? array.getInitializers()
        : List.of(value);
  }

  /** Evaluates literals, concatenations and the constants that the project itself declares. */
  private Optional<String> evaluate(ExpressionTree expression, CompilationUnitTree unit, int depth)
      throws InvalidInputException {
    if (expression instanceof LiteralTree literal) {
      return Optional.ofNullable(literal.getValue()).map(Object::toString);
    }
    if (expression instanceof AnnotationTree enumKeys) {
      return evaluateEnumKeys(enumKeys, unit);
    }
    if (expression instanceof MemberSelectTree select && lastNameOf(select).equals("class")) {
      return Optional.of(qualify(select.getExpression().toString(), unit));
    }
    if (expression instanceof ParenthesizedTree parenthesized) {
      return evaluate(parenthesized.getExpression(), unit, depth);
    }
    if (expression instanceof BinaryTree sum && sum.getKind() == Tree.Kind.PLUS) {
      Optional<String> left = evaluate(sum.getLeftOperand(), unit, depth);
      Optional<String> right = left.isEmpty() ? left : evaluate(sum.getRightOperand(), unit, depth);
      return right.map(it -> left.orElseThrow() + it);
    }
    return depth < MAX_CONSTANT_DEPTH
        ? evaluateConstant(expression, unit, depth + 1)
        : Optional.empty();
  }

  private Optional<String> evaluateEnumKeys(AnnotationTree annotation, CompilationUnitTree unit)
      throws InvalidInputException {
    Map<String, String> elements = new HashMap<>();
    for (ExpressionTree argument : annotation.getArguments()) {
      if (argument instanceof AssignmentTree pair) {
        evaluate(pair.getExpression(), unit, 0)
            .ifPresent(it -> elements.put(pair.getVariable().toString(), it));
      }
    }
    return elements.size() < 2
        ? Optional.empty()
        : Optional.of(AnnotationElements.enumKeys(elements));
  }

  /**
   * Returns the qualified name of a class. One that an import with a star brings in gets a wrong
   * name, and is later reported as not found.
   */
  private static String qualify(String name, CompilationUnitTree unit) {
    String outermost = name.split("\\.", -1)[0];
    return unit.getImports().stream()
        .map(ImportTree::getQualifiedIdentifier)
        .filter(it -> lastNameOf(it).equals(outermost))
        .map(it -> it + name.substring(outermost.length()))
        .findFirst()
        .orElse(Character.isLowerCase(name.charAt(0)) ? name : unit.getPackageName() + "." + name);
  }

  /**
   * A constant counts only if exactly one declaration fits, because a wrong value would be a guess.
   */
  private Optional<String> evaluateConstant(
      ExpressionTree reference, CompilationUnitTree unit, int depth) throws InvalidInputException {
    String name = lastNameOf(reference);
    Optional<String> owner = ownerOf(reference, unit);
    List<CompilationUnitTree> candidates = new ArrayList<>(List.of(unit));
    for (Path file : javaFiles) {
      if (owner.filter(Folders.stemOf(file)::equals).isPresent()
          && !candidates.contains(parse(file))) {
        candidates.add(parse(file));
      }
    }
    List<Map.Entry<ExpressionTree, CompilationUnitTree>> declarations = new ArrayList<>();
    for (CompilationUnitTree candidate : candidates) {
      for (ClassTree type : findAll(candidate, ClassTree.class)) {
        if (owner.isEmpty() || type.getSimpleName().contentEquals(owner.get())) {
          findInitializer(type, name).ifPresent(it -> declarations.add(Map.entry(it, candidate)));
        }
      }
    }
    return declarations.size() == 1
        ? evaluate(declarations.get(0).getKey(), declarations.get(0).getValue(), depth)
        : Optional.empty();
  }

  private static Optional<ExpressionTree> findInitializer(ClassTree type, String fieldName) {
    for (Tree member : type.getMembers()) {
      if (member instanceof VariableTree field && field.getName().contentEquals(fieldName)) {
        return Optional.ofNullable(field.getInitializer());
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the simple name of the class that a qualified or statically imported constant is in.
   */
  private static Optional<String> ownerOf(ExpressionTree reference, CompilationUnitTree unit) {
    return Stream.concat(
            Stream.of(reference),
            unit.getImports().stream()
                .filter(ImportTree::isStatic)
                .map(ImportTree::getQualifiedIdentifier))
        .filter(
            it -> it instanceof MemberSelectTree && lastNameOf(it).equals(lastNameOf(reference)))
        .map(it -> lastNameOf(((MemberSelectTree) it).getExpression()))
        .findFirst();
  }

  private static String lastNameOf(Tree name) {
    return name instanceof MemberSelectTree select
        ? select.getIdentifier().toString()
        : name.toString();
  }

  private static <T extends Tree> List<T> findAll(CompilationUnitTree unit, Class<T> type) {
    List<T> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (type.isInstance(tree)) {
          found.add(type.cast(tree));
        }
        // Our annotations and their constants cannot stand inside a method.
        return tree instanceof MethodTree ? null : super.scan(tree, null);
      }
    }.scan(unit, null);
    return found;
  }

  private CompilationUnitTree parse(Path file) throws InvalidInputException {
    CompilationUnitTree unit = parsed.get(file);
    if (unit == null) {
      String code = TextFileReader.decodeLeniently(snapshot.readWithoutCaching(file)).content();
      JavaFileObject source =
          new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
              return code;
            }
          };
      // Syntax errors are for the build to report. The parser recovers from them.
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, null, error -> {}, List.of("-proc:none"), null, List.of(source));
      try {
        unit = task.parse().iterator().next();
      } catch (IOException e) {
        throw InputFile.unreadableError(file, e);
      }
      parsed.put(file, unit);
    }
    return unit;
  }
}
