package dev.l10ngen.processor.migrate.java;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Evaluates a call of one of the app's own methods, if that does nothing but look a text up and
 * format it.
 */
record WrapperEvaluator(JavaSources sources, LookupEvaluator caller) {
  private static final Pattern LOOKUP = Pattern.compile("\\.get(?:String|Message)\\(");
  private static final Pattern PLAIN_RECEIVER = Pattern.compile("[\\w.]++");

  /**
   * Returns the method's text or bundle, a skipped lookup, or {@link Value#OTHER} if it is no
   * wrapper.
   */
  Value evaluate(ExecutableElement method, Optional<TreePath> receiver, List<Value> arguments) {
    String returnType = method.getReturnType().toString();
    Optional<TreePath> declaration =
        sources.declarationOf(method).filter(it -> ((MethodTree) it.getLeaf()).getBody() != null);
    boolean returnsText =
        returnType.equals("java.lang.String")
            && arguments.stream().anyMatch(it -> caller.constantOf(it).isPresent());
    if (declaration.isEmpty() || !(returnsText || returnType.equals("java.util.ResourceBundle"))) {
      return Value.OTHER;
    }
    TreePath body =
        new TreePath(declaration.get(), ((MethodTree) declaration.get().getLeaf()).getBody());
    Value result =
        isReplaceable(method, receiver)
            ? run(body, bind(method, arguments)).orElse(Value.OTHER)
            : Value.OTHER;
    if (dropsEffect(result, arguments)) {
      return new Value.Skipped(
          "the wrapper " + method.getSimpleName() + " ignores an argument that may have an effect");
    }
    if (result instanceof Value.Text text && !isArgument(text.key(), arguments)) {
      return new Value.Skipped("the wrapper " + method.getSimpleName() + " chooses the key itself");
    }
    if (result instanceof Value.Text
        || result instanceof Value.Bundle
        || (returnsText && result instanceof Value.Skipped)) {
      return result;
    }
    return returnsText && LOOKUP.matcher(sources.codeOf(body)).find()
        ? new Value.Skipped(
            "the wrapper " + method.getSimpleName() + " does more than look up and format")
        : Value.OTHER;
  }

  /**
   * A subclass may do more, a caller may catch a declared exception, and a receiver may have an
   * effect.
   */
  private boolean isReplaceable(ExecutableElement method, Optional<TreePath> receiver) {
    return !sources.isOverridden(method)
        && method.getThrownTypes().isEmpty()
        && receiver
            .map(it -> PLAIN_RECEIVER.matcher(it.getLeaf().toString()).matches())
            .orElse(true);
  }

  private boolean dropsEffect(Value result, List<Value> arguments) {
    List<Value> kept = new ArrayList<>();
    if (result instanceof Value.Text text) {
      kept.add(text.locale());
      text.formatting()
          .ifPresent(
              formatting -> {
                kept.add(formatting.locale());
                formatting.arguments().forEach(it -> kept.add(new Value.Code(it)));
              });
    } else if (result instanceof Value.Bundle bundle) {
      kept.add(bundle.locale());
    }
    return !kept.isEmpty()
        && arguments.stream()
            .flatMap(
                it -> it instanceof Value.Elements array ? array.values().stream() : Stream.of(it))
            .anyMatch(
                it ->
                    it instanceof Value.Code code
                        && !kept.contains(it)
                        && caller.constantOf(it).isEmpty()
                        && AccessorCallCheck.mayHaveEffect(sources.codeOf(code.path())));
  }

  private boolean isArgument(String key, List<Value> arguments) {
    return arguments.stream().anyMatch(it -> caller.constantOf(it).equals(Optional.of(key)));
  }

  private Map<Element, Value> bind(ExecutableElement method, List<Value> arguments) {
    Map<Element, Value> bindings = new HashMap<>();
    List<? extends VariableElement> parameters = method.getParameters();
    for (int i = 0; i < parameters.size(); i++) {
      List<Value> rest = arguments.subList(Math.min(i, arguments.size()), arguments.size());
      TypeMirror parameterType = parameters.get(i).asType();
      boolean isSpread =
          method.isVarArgs()
              && i == parameters.size() - 1
              && !(rest.size() == 1
                  && (rest.get(0) instanceof Value.Elements
                      || LookupEvaluator.isNull(rest.get(0))));
      bindings.put(
          parameters.get(i),
          isSpread
              ? new Value.Elements(rest)
              : rest.stream()
                  .findFirst()
                  .filter(it -> isPassedUnchanged(it, parameterType))
                  .orElse(Value.OTHER));
    }
    return bindings;
  }

  /**
   * A char that is passed for an int becomes a number, and an array that is passed for an Object is
   * one value.
   */
  private boolean isPassedUnchanged(Value argument, TypeMirror parameterType) {
    return argument instanceof Value.Elements
        ? parameterType.getKind() == TypeKind.ARRAY
        : !parameterType.getKind().isPrimitive()
            || (argument instanceof Value.Code code
                && sources
                    .typeOf(code.path())
                    .filter(it -> it.getKind() == parameterType.getKind())
                    .isPresent());
  }

  /** Returns what a statement returns, or empty if the next statement runs. */
  private Optional<Value> run(TreePath path, Map<Element, Value> bindings) {
    Tree statement = path.getLeaf();
    if (statement instanceof BlockTree block) {
      for (StatementTree next : block.getStatements()) {
        Optional<Value> returned = run(new TreePath(path, next), bindings);
        if (returned.isPresent()) {
          return returned;
        }
      }
      return Optional.empty();
    }
    // The key is defined and its text is valid, so no catch block runs.
    if (statement instanceof TryTree attempt
        && attempt.getFinallyBlock() == null
        && attempt.getResources().isEmpty()) {
      return run(new TreePath(path, attempt.getBlock()), bindings);
    }
    if (statement instanceof ReturnTree result) {
      return Optional.of(valueOf(new TreePath(path, result.getExpression()), bindings));
    }
    if (statement instanceof VariableTree variable) {
      return variable.getInitializer() == null
          ? Optional.empty()
          : assign(path, new TreePath(path, variable.getInitializer()), bindings);
    }
    if (statement instanceof ExpressionStatementTree expression
        && expression.getExpression() instanceof AssignmentTree assignment) {
      TreePath parent = new TreePath(path, assignment);
      return assign(
          new TreePath(parent, assignment.getVariable()),
          new TreePath(parent, assignment.getExpression()),
          bindings);
    }
    return statement instanceof IfTree branch
        ? runBranch(path, branch, bindings)
        : Optional.of(Value.OTHER);
  }

  private Optional<Value> runBranch(TreePath path, IfTree branch, Map<Element, Value> bindings) {
    Optional<Boolean> condition = test(new TreePath(path, branch.getCondition()), bindings);
    if (condition.isEmpty()) {
      return Optional.of(Value.OTHER);
    }
    return Optional.ofNullable(
            condition.get() ? branch.getThenStatement() : branch.getElseStatement())
        .flatMap(it -> run(new TreePath(path, it), bindings));
  }

  // A value that is not understood may have an effect, so it ends the evaluation.
  private Optional<Value> assign(
      TreePath variable, TreePath expression, Map<Element, Value> bindings) {
    Optional<Element> local =
        sources.elementOf(variable).filter(it -> it.getKind() != ElementKind.FIELD);
    Value value = valueOf(expression, bindings);
    if (local.isEmpty() || value instanceof Value.Other || value instanceof Value.Skipped) {
      return Optional.of(local.isEmpty() ? Value.OTHER : value);
    }
    bindings.put(local.get(), value);
    return Optional.empty();
  }

  private Value valueOf(TreePath path, Map<Element, Value> bindings) {
    if (path.getLeaf() instanceof ConditionalExpressionTree choice) {
      return test(new TreePath(path, choice.getCondition()), bindings)
          .map(
              it ->
                  valueOf(
                      new TreePath(
                          path, it ? choice.getTrueExpression() : choice.getFalseExpression()),
                      bindings))
          .orElse(Value.OTHER);
    }
    LookupEvaluator evaluator = caller.inWrapper(bindings);
    return sources.typeNameOf(path).equals("ResourceBundle")
        ? evaluator.bundleOf(path)
        : evaluator.evaluate(path);
  }

  /**
   * Evaluates the tests that a wrapper makes of its key and its arguments, such as {@code
   * args.length == 0}.
   */
  private Optional<Boolean> test(TreePath path, Map<Element, Value> bindings) {
    Tree tree = path.getLeaf();
    if (tree instanceof ParenthesizedTree parenthesized) {
      return test(new TreePath(path, parenthesized.getExpression()), bindings);
    }
    if (tree instanceof UnaryTree not && tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return test(new TreePath(path, not.getExpression()), bindings).map(it -> !it);
    }
    if (tree instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree member
        && member.getIdentifier().contentEquals("containsKey")) {
      boolean asksForKey =
          sources
                  .typeNameOf(new TreePath(new TreePath(path, member), member.getExpression()))
                  .equals("ResourceBundle")
              && caller
                  .constantOf(valueOf(new TreePath(path, call.getArguments().get(0)), bindings))
                  .isPresent();
      return Optional.of(true).filter(it -> asksForKey);
    }
    if (!(tree instanceof BinaryTree binary)) {
      return Optional.empty();
    }
    TreePath left = new TreePath(path, binary.getLeftOperand());
    if (tree.getKind() == Tree.Kind.CONDITIONAL_AND || tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      return test(left, bindings)
          .flatMap(
              it ->
                  it == (tree.getKind() == Tree.Kind.CONDITIONAL_OR)
                      ? Optional.of(it)
                      : test(new TreePath(path, binary.getRightOperand()), bindings));
    }
    Optional<Boolean> isEqual =
        binary.getRightOperand().toString().equals("0")
            ? isEmptyArray(left, bindings)
            : binary.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL
                ? isNull(valueOf(left, bindings))
                : Optional.empty();
    return switch (tree.getKind()) {
      case EQUAL_TO -> isEqual;
      case NOT_EQUAL_TO, GREATER_THAN -> isEqual.map(it -> !it);
      default -> Optional.empty();
    };
  }

  private Optional<Boolean> isEmptyArray(TreePath length, Map<Element, Value> bindings) {
    return length.getLeaf() instanceof MemberSelectTree member
            && member.getIdentifier().contentEquals("length")
            && valueOf(new TreePath(length, member.getExpression()), bindings)
                instanceof Value.Elements array
        ? Optional.of(array.values().isEmpty())
        : Optional.empty();
  }

  private Optional<Boolean> isNull(Value value) {
    boolean isKnown =
        LookupEvaluator.isNull(value)
            || value instanceof Value.Elements
            || value instanceof Value.Text
            || value instanceof Value.Bundle
            || caller.constantOf(value).isPresent();
    return Optional.of(LookupEvaluator.isNull(value)).filter(it -> isKnown);
  }
}
