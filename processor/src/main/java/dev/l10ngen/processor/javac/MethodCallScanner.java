package dev.l10ngen.processor.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.l10ngen.core.usage.code.CompiledCodeInfo;
import dev.l10ngen.core.usage.code.ReferenceIndex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the method calls, imports and string literals of a compilation unit. Accessors are
 * static, so names and imports identify them before the compiler has resolved any symbol.
 */
final class MethodCallScanner extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final ReferenceIndex.FileScope scope =
      new ReferenceIndex.FileScope(new HashSet<>(), new HashMap<>(), new HashSet<>());
  private final Set<String> stringLiterals;

  private MethodCallScanner(Set<String> stringLiterals) {
    this.stringLiterals = stringLiterals;
  }

  static CompiledCodeInfo.Available scanAll(Collection<CompilationUnitTree> units) {
    List<ReferenceIndex.FileScope> scopes = new ArrayList<>();
    Set<String> stringLiterals = new HashSet<>();
    for (CompilationUnitTree unit : units) {
      MethodCallScanner scanner = new MethodCallScanner(stringLiterals);
      scanner.scan(unit, null);
      scopes.add(scanner.scope);
    }
    return new CompiledCodeInfo.Available(scopes, stringLiterals);
  }

  @Override
  public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
    String name = qualifiedName(tree.getQualifiedIdentifier());
    if (name.endsWith(".*")) {
      scope.wildcardImports().add(name.substring(0, name.length() - 2));
    } else {
      scope
          .aliases()
          .computeIfAbsent(name.substring(name.lastIndexOf('.') + 1), it -> new HashSet<>())
          .add(name);
    }
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    String name = qualifiedName(tree.getMethodSelect());
    scope.names().add(name);
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitLiteral(LiteralTree tree, @Nullable Void unused) {
    if (tree.getValue() instanceof String text) {
      stringLiterals.add(text);
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    scope.names().add(qualifiedName(tree.getQualifierExpression()) + "." + tree.getName());
    return super.visitMemberReference(tree, null);
  }

  /**
   * Returns a dotted name such as {@code L10n.Menu.title}. A qualifier that is not a name, such as
   * a method call, becomes "?".
   */
  private static String qualifiedName(Tree tree) {
    if (tree instanceof MemberSelectTree select) {
      return qualifiedName(select.getExpression()) + "." + select.getIdentifier();
    }
    return tree instanceof IdentifierTree identifier ? identifier.getName().toString() : "?";
  }
}
