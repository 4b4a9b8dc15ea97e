package dev.l10ngen.processor.migrate.java;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.l10ngen.core.model.BundleInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/**
 * Works out which text an expression gives. It follows a call into the app's own wrappers, with the
 * parameters bound to the call's arguments.
 */
final class LookupEvaluator {
  private static final Pattern GET_MESSAGE =
      Pattern.compile(
          "(?:(?:(?:Reloadable)?ResourceBundle|L10n)?MessageSource|(?:Web|Configurable)?ApplicationContext)\\.getMessage");
  private static final Value UNKNOWN_BUNDLE =
      new Value.Skipped("its bundle or the bundle's locale is not known");
  private static final Set<String> LOOKUP_METHODS =
      Set.of("getString", "getMessage", "format", "formatted");
  private static final int MAX_DEPTH = 6;

  private final JavaSources sources;

  /**
   * The values of a wrapper's parameters and local variables. It is empty at the place of the call.
   */
  private final Map<Element, Value> bindings;

  private final int depth;

  LookupEvaluator(JavaSources sources) {
    this(sources, Map.of(), 0);
  }

  private LookupEvaluator(JavaSources sources, Map<Element, Value> bindings, int depth) {
    this.sources = sources;
    this.bindings = bindings;
    this.depth = depth;
  }

  LookupEvaluator inWrapper(Map<Element, Value> wrapperBindings) {
    return new LookupEvaluator(sources, wrapperBindings, depth + 1);
  }

  Value evaluate(TreePath path) {
    Tree tree = path.getLeaf();
    if (depth > MAX_DEPTH) {
      return Value.OTHER;
    }
    if (tree instanceof ParenthesizedTree parenthesized && depth > 0) {
      return evaluate(new TreePath(path, parenthesized.getExpression()));
    }
    if (tree instanceof MethodInvocationTree call) {
      return evaluateCall(path, call);
    }
    if (tree instanceof NewArrayTree array
        && !(array.getType() instanceof PrimitiveTypeTree)
        && (array.getInitializers() != null || array.getDimensions().toString().equals("0"))) {
      return new Value.Elements(
          asArguments(path, array.getInitializers() == null ? List.of() : array.getInitializers()));
    }
    if (tree.getKind() == Tree.Kind.NULL_LITERAL) {
      return new Value.Code(path);
    }
    return sources.elementOf(path).map(bindings::get).orElseGet(() -> opaque(path));
  }

  private Value opaque(TreePath path) {
    return depth == 0 ? new Value.Code(path) : Value.OTHER;
  }

  /** At the place of the call, an argument is kept as it is, even if it is a lookup itself. */
  private List<Value> asArguments(TreePath parent, List<? extends ExpressionTree> expressions) {
    return expressions.stream()
        .map(it -> new TreePath(parent, it))
        .map(
            it ->
                depth == 0 && !(it.getLeaf() instanceof NewArrayTree)
                    ? new Value.Code(it)
                    : evaluate(it))
        .toList();
  }

  private Value evaluateCall(TreePath path, MethodInvocationTree call) {
    TreePath select = new TreePath(path, call.getMethodSelect());
    Optional<TreePath> receiver =
        call.getMethodSelect() instanceof MemberSelectTree member
            ? Optional.of(new TreePath(select, member.getExpression()))
            : Optional.empty();
    String name =
        call.getMethodSelect() instanceof MemberSelectTree member
            ? member.getIdentifier().toString()
            : call.getMethodSelect().toString();
    Optional<Element> method =
        sources.elementOf(select).filter(it -> it.getKind() == ElementKind.METHOD);
    // A call whose argument has an unknown type may stay unresolved, so the receiver's type decides
    // first.
    Value value = Value.OTHER;
    if (LOOKUP_METHODS.contains(name)) {
      String owner =
          receiver
              .map(sources::typeNameOf)
              .or(() -> method.map(LookupEvaluator::ownerOf))
              .orElse("");
      value = evaluateLibraryCall(path, owner + "." + name, receiver);
    }
    if (value instanceof Value.Other && method.isPresent()) {
      value =
          new WrapperEvaluator(sources, this)
              .evaluate(
                  (ExecutableElement) method.get(),
                  receiver,
                  asArguments(path, call.getArguments()));
    }
    return value instanceof Value.Other ? opaque(path) : value;
  }

  /**
   * Evaluates a call of the JDK or of Spring, whose method is named as in {@code
   * ResourceBundle.getString}.
   */
  private Value evaluateLibraryCall(TreePath path, String method, Optional<TreePath> receiver) {
    MethodInvocationTree call = (MethodInvocationTree) path.getLeaf();
    List<TreePath> arguments =
        call.getArguments().stream().map(it -> new TreePath(path, it)).toList();
    return switch (method) {
      case "MessageSourceAccessor.getMessage" -> UNKNOWN_BUNDLE;
      case "ResourceBundle.getString", "PropertyResourceBundle.getString" ->
          receiver.isPresent() && arguments.size() == 1
              ? lookUp(bundleOf(receiver.get()), arguments.get(0))
              : Value.OTHER;
      case "String.format" -> format(path, BundleInfo.Formatter.PRINTF, Optional.empty(), call);
      case "String.formatted" -> format(path, BundleInfo.Formatter.PRINTF, receiver, call);
      case "MessageFormat.format" ->
          format(
              path,
              BundleInfo.Formatter.MESSAGE_FORMAT,
              receiver.filter(it -> it.getLeaf() instanceof NewClassTree),
              call);
      default ->
          GET_MESSAGE.matcher(method).matches() && arguments.size() > 1
              ? getMessage(arguments)
              : Value.OTHER;
    };
  }

  private Value lookUp(Value bundle, TreePath key) {
    Optional<String> constant = constantOf(evaluate(key)).or(() -> constantOf(new Value.Code(key)));
    if (constant.isEmpty()) {
      return new Value.Skipped("its key is computed");
    }
    return bundle instanceof Value.Bundle known
        ? new Value.Text(known.baseName(), known.locale(), constant.get(), Optional.empty())
        : UNKNOWN_BUNDLE;
  }

  /** Returns the string that a value always is. */
  Optional<String> constantOf(Value value) {
    if (!(value instanceof Value.Code code)) {
      return Optional.empty();
    }
    Tree tree = code.path().getLeaf();
    if (tree instanceof BinaryTree sum && tree.getKind() == Tree.Kind.PLUS) {
      return constantOf(new Value.Code(new TreePath(code.path(), sum.getLeftOperand())))
          .flatMap(
              left ->
                  constantOf(new Value.Code(new TreePath(code.path(), sum.getRightOperand())))
                      .map(left::concat));
    }
    Object constant =
        tree instanceof LiteralTree literal
            ? literal.getValue()
            : sources.elementOf(code.path()).orElse(null) instanceof VariableElement variable
                ? variable.getConstantValue()
                : null;
    return constant instanceof String text ? Optional.of(text) : Optional.empty();
  }

  private Value getMessage(List<TreePath> arguments) {
    if (arguments.size() != 3) {
      return new Value.Skipped(
          arguments.size() > 3 ? "it has a default message" : "its key is computed");
    }
    Value locale = localeOf(arguments.get(2));
    Value text =
        lookUp(
            locale instanceof Value.Other ? locale : new Value.Bundle("", locale),
            arguments.get(0));
    Value passed = evaluate(arguments.get(1));
    // Spring formats a text only if it is given arguments.
    if (isNull(passed) || passed.equals(new Value.Elements(List.of()))) {
      return text;
    }
    return formatted(
        text,
        BundleInfo.Formatter.MESSAGE_FORMAT,
        locale,
        List.of(passed instanceof Value.Elements ? passed : Value.OTHER));
  }

  static boolean isNull(Value value) {
    return value instanceof Value.Code code
        && code.path().getLeaf().getKind() == Tree.Kind.NULL_LITERAL;
  }

  /**
   * Evaluates the static forms of {@code format}, {@code text.formatted(…)} and {@code new
   * MessageFormat(text, locale).format(…)}.
   */
  private Value format(
      TreePath path,
      BundleInfo.Formatter formatter,
      Optional<TreePath> patternReceiver,
      MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();

    if (patternReceiver.isPresent()
        && patternReceiver.get().getLeaf() instanceof NewClassTree creation) {
      List<TreePath> parts =
          creation.getArguments().stream()
              .map(it -> new TreePath(patternReceiver.get(), it))
              .toList();
      List<Value> values = asArguments(path, arguments);
      return parts.isEmpty() || values.size() != 1 || !(values.get(0) instanceof Value.Elements)
          ? Value.OTHER
          : formatted(
              evaluate(parts.get(0)),
              formatter,
              parts.size() > 1 ? localeOf(parts.get(1)) : Value.DEFAULT_LOCALE,
              values);
    }
    if (patternReceiver.isPresent()) {
      return formatted(
          evaluate(patternReceiver.get()),
          formatter,
          Value.DEFAULT_LOCALE,
          asArguments(path, arguments));
    }
    int pattern =
        !arguments.isEmpty()
                && sources.typeNameOf(new TreePath(path, arguments.get(0))).equals("Locale")
            ? 1
            : 0;
    return pattern == arguments.size()
        ? Value.OTHER
        : formatted(
            evaluate(new TreePath(path, arguments.get(pattern))),
            formatter,
            pattern == 0 ? Value.DEFAULT_LOCALE : localeOf(new TreePath(path, arguments.get(0))),
            asArguments(path, arguments.subList(pattern + 1, arguments.size())));
  }

  private Value formatted(
      Value pattern, BundleInfo.Formatter formatter, Value locale, List<Value> arguments) {
    if (!(pattern instanceof Value.Text text)) {
      return pattern instanceof Value.Skipped ? pattern : Value.OTHER;
    }
    if (text.formatting().isPresent()) {
      return new Value.Skipped("its text is formatted twice");
    }
    boolean isWrittenOut = arguments.size() == 1 && arguments.get(0) instanceof Value.Elements;
    List<TreePath> paths = new ArrayList<>();
    for (Value argument : isWrittenOut ? ((Value.Elements) arguments.get(0)).values() : arguments) {
      if (!(argument instanceof Value.Code code) || sources.typeNameOf(code.path()).endsWith("]")) {
        return new Value.Skipped("its arguments come in an array, or are computed by a wrapper");
      }
      paths.add(code.path());
    }
    return new Value.Text(
        text.baseName(),
        text.locale(),
        text.key(),
        Optional.of(new Value.Formatting(formatter, locale, paths)));
  }

  /**
   * Returns the bundle that an expression gives, if every value that a variable ever gets is the
   * same one.
   */
  Value bundleOf(TreePath path) {
    Optional<Element> element = sources.elementOf(path);
    if (element.filter(bindings::containsKey).isPresent()) {
      return evaluate(path);
    }
    if (path.getLeaf() instanceof MethodInvocationTree call) {
      boolean loadsBundle =
          element
              .filter(
                  it ->
                      it.getSimpleName().contentEquals("getBundle")
                          && ownerOf(it).equals("ResourceBundle"))
              .isPresent();
      return loadsBundle ? load(path, call.getArguments()) : evaluate(path);
    }
    Optional<Element> variable =
        element.filter(
            it ->
                (it.getKind() == ElementKind.FIELD || it.getKind() == ElementKind.LOCAL_VARIABLE)
                    && depth < MAX_DEPTH);
    Set<Value> values =
        variable.stream()
            .flatMap(it -> sources.valuesOf(it).stream().map(value -> bundleInVariable(it, value)))
            .collect(Collectors.toSet());
    return values.size() == 1 ? values.iterator().next() : Value.OTHER;
  }

  // A call can name a local bundle's locale again only if that is a variable that never changes.
  private Value bundleInVariable(Element variable, TreePath value) {
    boolean isLocalCall =
        depth == 0
            && variable.getKind() == ElementKind.LOCAL_VARIABLE
            && value.getLeaf() instanceof MethodInvocationTree
            && value.getParentPath().getLeaf() instanceof VariableTree;
    Value bundle = (isLocalCall ? this : inWrapper(Map.of())).bundleOf(value);
    boolean isRepeatable =
        !(bundle instanceof Value.Bundle known && known.locale() instanceof Value.Code locale)
            || sources.elementOf(locale.path()).filter(sources::isStable).isPresent();
    return isRepeatable ? bundle : Value.OTHER;
  }

  // A class loader or a Control may load other files than the project's.
  private Value load(TreePath call, List<? extends ExpressionTree> arguments) {
    TreePath name = new TreePath(call, arguments.get(0));
    Optional<String> baseName =
        constantOf(evaluate(name)).or(() -> constantOf(new Value.Code(name)));
    Value locale =
        arguments.size() == 1
            ? Value.DEFAULT_LOCALE
            : arguments.size() == 2
                    && sources.typeNameOf(new TreePath(call, arguments.get(1))).equals("Locale")
                ? localeOf(new TreePath(call, arguments.get(1)))
                : Value.OTHER;
    return baseName.isEmpty() || locale instanceof Value.Other
        ? Value.OTHER
        : new Value.Bundle(baseName.get(), locale);
  }

  private Value localeOf(TreePath path) {
    String code = path.getLeaf().toString().replaceFirst("^java\\.util\\.", "");
    Value value = evaluate(path);
    if (code.equals("Locale.getDefault()") || isNull(value)) {
      return Value.DEFAULT_LOCALE;
    }
    if (value instanceof Value.Code) {
      return value;
    }
    if (code.equals("LocaleContextHolder.getLocale()")) {
      return new Value.NamedLocale("org.springframework.context.i18n." + code);
    }
    return code.matches("Locale\\.[A-Z_]++")
        ? new Value.NamedLocale("java.util." + code)
        : Value.OTHER;
  }

  private static String ownerOf(Element member) {
    return Objects.requireNonNull(member.getEnclosingElement()).getSimpleName().toString();
  }
}
