package dev.l10ngen.processor.migrate.java;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.l10ngen.core.usage.code.CodeFile;
import dev.l10ngen.core.usage.code.CodeLanguage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Adds the import of the generated class to a rewritten file, and removes the bundles and imports
 * that it no longer uses.
 */
record DeclarationEditor(
    JavaSources sources, CompilationUnitTree unit, String content, SourceEdits edits) {
  /**
   * Removes the private fields and local variables that hold a bundle, and whose every use has been
   * replaced.
   */
  void removeUnusedBundles() {
    Map<Element, Boolean> isUsedByVariable = new LinkedHashMap<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
          TreePath path = new TreePath(getCurrentPath(), tree);
          sources
              .elementOf(path)
              .filter(
                  it ->
                      it instanceof VariableElement
                          && it.asType().toString().equals("java.util.ResourceBundle"))
              .ifPresent(
                  it ->
                      isUsedByVariable.merge(
                          it, !edits.isRemoved(sources.startOf(path)), Boolean::logicalOr));
        }
        return super.scan(tree, null);
      }
    }.scan(new TreePath(unit), null);
    isUsedByVariable.forEach(
        (variable, isUsed) ->
            sources
                .declarationOf(variable)
                .filter(it -> !isUsed && isRemovable(variable, it))
                .ifPresent(it -> edits.removeDeclaration(sources.startOf(it), sources.endOf(it))));
  }

  // A use in code that javac could not resolve has no element, so the name must be gone from the
  // code as well.
  private boolean isRemovable(Element variable, TreePath declaration) {
    int start = sources.startOf(declaration);
    int end = sources.endOf(declaration);
    Tree parent = declaration.getParentPath().getLeaf();
    boolean isOwn =
        variable.getModifiers().contains(Modifier.PRIVATE) || parent instanceof BlockTree;
    boolean sharesDeclaration =
        sources.declarationsIn(unit).filter(it -> sources.startOf(it) == start).count() > 1;
    if (!isOwn
        || sharesDeclaration
        || !declaration.getCompilationUnit().equals(unit)
        || sources.trees.getDocComment(declaration) != null
        || ((VariableTree) declaration.getLeaf()).getInitializer() == null
        || !content.substring(start, end).matches("[^=,@]*+=[^;]*+;")) {
      return false;
    }
    int scopeEnd =
        parent instanceof BlockTree ? sources.endOf(declaration.getParentPath()) : content.length();
    String code =
        CodeFile.of(Objects.requireNonNull(sources.files().get(unit)), CodeLanguage.JAVA)
            .codeOnly();
    return wordPattern(variable.getSimpleName().toString())
        .matcher(code)
        .region(parent instanceof BlockTree ? start : 0, scopeEnd)
        .results()
        .allMatch(it -> edits.isRemoved(it.start()) || (it.start() >= start && it.start() < end));
  }

  /**
   * Removes the imports that only the replaced code used, and adds one if {@code qualifiedName} is
   * not "".
   */
  void updateImports(String qualifiedName) {
    List<TreePath> imports =
        unit.getImports().stream().map(it -> new TreePath(new TreePath(unit), it)).toList();
    String rewritten = edits.apply();
    int bodyStart = imports.isEmpty() ? 0 : sources.endOf(imports.get(imports.size() - 1));
    List<TreePath> unused =
        imports.stream()
            .filter(
                it -> {
                  Pattern name = wordPattern(nameOf(it).replaceFirst(".*\\.", ""));
                  return !nameOf(it).endsWith("*")
                      && name.matcher(content).find(bodyStart)
                      && !name.matcher(rewritten).find(bodyStart);
                })
            .toList();
    boolean isNeeded =
        !qualifiedName.isEmpty()
            && imports.stream().noneMatch(it -> nameOf(it).equals(qualifiedName));
    Optional<TreePath> next =
        imports.stream()
            .filter(
                it ->
                    !((ImportTree) it.getLeaf()).isStatic()
                        && nameOf(it).compareTo(qualifiedName) > 0
                        && hasSameRoot(it, qualifiedName, imports))
            .findFirst();
    if (isNeeded) {
      addImport(
          "import " + qualifiedName + ";",
          next,
          imports.stream()
              .filter(
                  it ->
                      !((ImportTree) it.getLeaf()).isStatic()
                          && hasSameRoot(it, qualifiedName, imports))
              .reduce((first, second) -> second)
              .or(() -> imports.stream().reduce((first, second) -> second)));
    }
    // Adjacent imports are removed together, so that an emptied group leaves one blank line.
    for (int i = 0; i < unused.size(); i++) {
      int start = sources.startOf(unused.get(i));
      while (i + 1 < unused.size()
          && content
              .substring(sources.endOf(unused.get(i)), sources.startOf(unused.get(i + 1)))
              .equals(edits.lineBreak())) {
        i++;
      }
      edits.removeDeclaration(start, sources.endOf(unused.get(i)));
    }
  }

  /**
   * Imports are often grouped by their first name, so the new one joins its group if there is one.
   */
  private static boolean hasSameRoot(TreePath path, String qualifiedName, List<TreePath> imports) {
    String root = qualifiedName.replaceFirst("\\..*", ".");
    return nameOf(path).startsWith(root)
        || imports.stream()
            .noneMatch(
                it -> nameOf(it).startsWith(root) && !((ImportTree) it.getLeaf()).isStatic());
  }

  private void addImport(String line, Optional<TreePath> next, Optional<TreePath> previous) {
    if (next.isPresent()) {
      int start = sources.startOf(next.get());
      edits.replace(start, start, line + edits.lineBreak());
    } else if (previous.isPresent() || unit.getPackage() != null) {
      int end =
          sources.endOf(
              previous.orElseGet(() -> new TreePath(new TreePath(unit), unit.getPackage())));
      int lineEnd = content.indexOf('\n', end) + 1;
      int offset =
          lineEnd > 0 && content.substring(end, lineEnd).matches("\\s*+(?://.*+\\s*+)?")
              ? lineEnd
              : end;
      edits.replace(
          offset,
          offset,
          (previous.isPresent() ? "" : edits.lineBreak()) + line + edits.lineBreak());
    } else {
      edits.replace(0, 0, line + edits.lineBreak());
    }
  }

  static String nameOf(TreePath importPath) {
    return ((ImportTree) importPath.getLeaf()).getQualifiedIdentifier().toString();
  }

  // A member of another class, as in String.format, is no use of an import with that name.
  private static Pattern wordPattern(String word) {
    return Pattern.compile("(?:(?<![\\w$.])|(?<=this\\.))" + Pattern.quote(word) + "(?![\\w$])");
  }
}
