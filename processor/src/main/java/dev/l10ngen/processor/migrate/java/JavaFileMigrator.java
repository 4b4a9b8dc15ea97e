package dev.l10ngen.processor.migrate.java;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.l10ngen.core.diagnostics.SourceFile;
import dev.l10ngen.core.settings.AccessorOptions;
import dev.l10ngen.core.usage.code.CodeFile;
import dev.l10ngen.core.usage.code.CodeLanguage;
import dev.l10ngen.processor.emit.java.TargetClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Replaces the lookups of one Java file with calls of the accessors. */
final class JavaFileMigrator extends TreePathScanner<@Nullable Void, @Nullable Void> {
  /** A lookup that was replaced, and the arguments that it passes. */
  record MigratedCall(JavaAccessors.Target target, List<TreePath> arguments, String receiverType) {}

  final List<MigratedCall> migrated = new ArrayList<>();
  final List<JavaMigration.SkippedCall> skipped = new ArrayList<>();

  private final JavaSources sources;
  private final CompilationUnitTree unit;
  private final SourceFile file;
  private final JavaAccessors accessors;
  private final AccessorCallCheck check;
  private final SourceEdits edits;
  private final boolean hasNameConflict;
  private @Nullable CodeFile lexed;

  JavaFileMigrator(
      JavaSources sources,
      CompilationUnitTree unit,
      SourceFile file,
      JavaAccessors accessors,
      AccessorCallCheck check) {
    this.sources = sources;
    this.unit = unit;
    this.file = file;
    this.accessors = accessors;
    this.check = check;
    edits = new SourceEdits(file.content());
    TargetClass javaClass = accessors.javaClass();
    hasNameConflict =
        sources.declarationsIn(unit).anyMatch(it -> JavaSources.declares(it, javaClass.className()))
            || importedNames()
                .anyMatch(
                    it ->
                        it.endsWith("." + javaClass.className())
                            && !it.equals(javaClass.qualifiedName()))
            || (!isInPackageOfClass()
                && sources.elements.getTypeElement(
                        unit.getPackageName() + "." + javaClass.className())
                    != null);
  }

  private Stream<String> importedNames() {
    return unit.getImports().stream().map(it -> it.getQualifiedIdentifier().toString());
  }

  private boolean isInPackageOfClass() {
    return Objects.toString(unit.getPackageName(), "").equals(accessors.javaClass().packageName());
  }

  /** Returns the file's new content. */
  String rewrite() {
    scan(unit, null);
    if (migrated.isEmpty()) {
      return file.content();
    }
    DeclarationEditor editor = new DeclarationEditor(sources, unit, file.content(), edits);
    editor.removeUnusedBundles();
    editor.updateImports(
        hasNameConflict || isInPackageOfClass() ? "" : accessors.javaClass().qualifiedName());
    return edits.apply();
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    TreePath path = getCurrentPath();
    Value value = new LookupEvaluator(sources).evaluate(path);
    if (value instanceof Value.Text text && accessors.hasBundle(text.baseName())) {
      Optional<String> obstacle = migrate(path, text);
      obstacle.ifPresent(it -> skip(path, it));
      text.formatting()
          .ifPresent(
              formatting ->
                  formatting.arguments().stream()
                      .filter(it -> !edits.isRemoved(sources.startOf(it)))
                      .forEach(it -> scan(it.getLeaf(), null)));
      return null;
    }
    if (value instanceof Value.Skipped lookup && isLookup(path, call, lookup)) {
      skip(path, lookup.reason());
      // The first argument of a formatter is the same lookup.
      call.getArguments().stream()
          .skip(call.getMethodSelect().toString().endsWith("format") ? 1 : 0)
          .forEach(it -> scan(it, null));
      return null;
    }
    return super.visitMethodInvocation(call, null);
  }

  /**
   * Returns false for a method that only looks like a wrapper, because none of its arguments is a
   * key.
   */
  private boolean isLookup(TreePath path, MethodInvocationTree call, Value.Skipped lookup) {
    LookupEvaluator evaluator = new LookupEvaluator(sources);
    return !lookup.reason().startsWith("the wrapper")
        || call.getArguments().stream()
            .anyMatch(
                it ->
                    evaluator
                        .constantOf(new Value.Code(new TreePath(path, it)))
                        .filter(accessors::hasKey)
                        .isPresent());
  }

  private void skip(TreePath path, String reason) {
    skipped.add(new JavaMigration.SkippedCall(file.positionAt(sources.startOf(path)), reason));
  }

  /** Replaces a lookup, or returns why it must stay. */
  private Optional<String> migrate(TreePath path, Value.Text text) {
    List<JavaAccessors.Target> targets = accessors.find(text.baseName(), text.key());
    if (targets.size() != 1) {
      return Optional.of(
          "\""
              + text.key()
              + (targets.isEmpty() ? "\" has no accessor" : "\" is in several bundles"));
    }
    JavaAccessors.Target target = targets.get(0);
    Optional<String> obstacle = check.findObstacle(text, target);
    if (obstacle.isPresent()) {
      return obstacle;
    }
    List<TreePath> arguments =
        text.formatting()
            .map(it -> it.arguments().subList(0, target.key().signature().parameters().size()))
            .orElse(List.of());
    int start = sources.startOf(path);
    int end = sources.endOf(path);
    int keptStart = arguments.isEmpty() ? end : sources.startOf(arguments.get(0));
    int keptEnd = arguments.isEmpty() ? end : sources.endOf(arguments.get(arguments.size() - 1));
    if (!standTogether(arguments)) {
      return Optional.of("its wrapper changes the order of the arguments");
    }
    if (hasComment(start, keptStart) || hasComment(keptEnd, end)) {
      return Optional.of("a comment inside it would be lost");
    }
    edits.replace(
        start,
        keptStart,
        startOfCall(
            target,
            text.locale(),
            arguments.isEmpty() ? "" : file.content().substring(start, keptStart)));
    edits.replace(keptEnd, end, ")");
    migrated.add(
        new MigratedCall(
            target,
            arguments,
            ((MethodInvocationTree) path.getLeaf()).getMethodSelect()
                    instanceof MemberSelectTree member
                ? sources.typeNameOf(
                    new TreePath(new TreePath(path, member), member.getExpression()))
                : ""));
    return Optional.empty();
  }

  /**
   * Returns the accessor's call up to the text's first argument.
   *
   * @param replacedCode the code before that argument, or "" if there is no argument
   */
  private String startOfCall(JavaAccessors.Target target, Value locale, String replacedCode) {
    String className =
        hasNameConflict ? accessors.javaClass().qualifiedName() : accessors.javaClass().className();
    // A first argument that starts its line stays there.
    String indent = replacedCode.replaceFirst("(?s).*?(\\r?\\n[ \\t]*+)?\\z", "$1");
    String localeCode = localeCode(locale);
    String separator =
        localeCode.isEmpty() || replacedCode.isEmpty() ? "" : indent.isEmpty() ? ", " : ",";
    return className + target.path() + "(" + localeCode + separator + indent;
  }

  private boolean standTogether(List<TreePath> arguments) {
    return IntStream.range(1, arguments.size())
        .allMatch(
            i ->
                sources.endOf(arguments.get(i - 1)) < sources.startOf(arguments.get(i))
                    && lexed()
                        .withoutComments()
                        .substring(
                            sources.endOf(arguments.get(i - 1)), sources.startOf(arguments.get(i)))
                        .strip()
                        .equals(","));
  }

  private boolean hasComment(int start, int end) {
    String code = file.content().substring(start, end);
    return (code.contains("//") || code.contains("/*"))
        && !code.replaceAll("//\\s*+\\$NON-NLS[^\\r\\n]*+", "")
            .replaceAll("\\s", "")
            .equals(lexed().withoutComments().substring(start, end).replaceAll("\\s", ""));
  }

  private CodeFile lexed() {
    if (lexed == null) {
      lexed = CodeFile.of(file, CodeLanguage.JAVA);
    }
    return lexed;
  }

  /** Returns the accessor's first argument, or "" if it can do without a locale. */
  private String localeCode(Value locale) {
    if (locale instanceof Value.Code code) {
      return sources.codeOf(code.path());
    }
    String name = ((Value.NamedLocale) locale).code();
    AccessorOptions options = accessors.options();
    String qualified =
        name.isEmpty() && (options.explicitLocale() || options.deferred())
            ? "java.util.Locale.getDefault()"
            : name;
    return importedNames()
        .filter(it -> qualified.startsWith(it + "."))
        .findFirst()
        .map(it -> qualified.substring(it.lastIndexOf('.') + 1))
        .orElse(qualified);
  }
}
