package dev.l10ngen.processor.migrate.java;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.l10ngen.core.io.Folders;
import dev.l10ngen.core.model.BundleInfo;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.settings.AccessorOptions;
import dev.l10ngen.processor.emit.java.JavaArgumentTypes;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Finds the reason why an accessor could give another text than a lookup, or would not compile in
 * its place.
 *
 * @param declaresParameters whether the keys without a directive are about to get one
 */
record AccessorCallCheck(JavaSources sources, AccessorOptions options, boolean declaresParameters) {
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile("(?:[\\w.]*?\\bget\\w*+\\(\\))*+[\\w.]*+|\"[^\"]*+\"");

  /** Returns false for a name, a literal and a chain of getters. */
  static boolean mayHaveEffect(String code) {
    return !WITHOUT_EFFECT.matcher(code).matches();
  }

  Optional<String> findObstacle(Value.Text text, JavaAccessors.Target target) {
    Signature signature = target.key().signature();
    if (text.formatting().isEmpty()) {
      return !signature.parameters().isEmpty()
          ? Optional.of("its text has placeholders, and is formatted elsewhere or not at all")
          : findChangedText(target, source -> source);
    }
    Value.Formatting formatting = text.formatting().get();
    if (formatting.formatter() != target.table().bundle().orElseThrow().formatter()
        || signature.isReordered()) {
      return Optional.of("its bundle is read with another syntax than the call's");
    }
    return findWrongCount(formatting.arguments(), target)
        .or(() -> findOtherLocale(text, formatting, signature))
        .or(() -> findWrongType(formatting.arguments(), target, text.baseName().isEmpty()))
        .or(
            () ->
                signature.parameters().isEmpty()
                    ? findChangedText(
                        target, source -> formatWithoutArguments(source, formatting.formatter()))
                    : Optional.empty());
  }

  private static String formatWithoutArguments(String source, BundleInfo.Formatter formatter) {
    try {
      return formatter == BundleInfo.Formatter.PRINTF
          ? String.format(Locale.ROOT, source)
          : new MessageFormat(source, Locale.ROOT).format(new Object[0]);
    } catch (IllegalArgumentException malformed) {
      return source;
    }
  }

  // A text without arguments may have been written for a formatter or not, and the call must agree.
  private static Optional<String> findChangedText(
      JavaAccessors.Target target, UnaryOperator<String> shownToday) {
    return target.entries().stream()
        .filter(it -> it.text().argumentUses().isEmpty())
        .filter(it -> !shownToday.apply(it.text().source().text()).equals(it.text().fixedText()))
        .findFirst()
        .map(
            it ->
                "the accessor would show the apostrophes or percent signs of "
                    + Folders.nameOf(it.position().path())
                    + " differently");
  }

  private Optional<String> findWrongCount(List<TreePath> arguments, JavaAccessors.Target target) {
    Signature signature = target.key().signature();
    int count = signature.parameters().size();
    if (arguments.size() < count) {
      return Optional.of("it passes too few arguments");
    }
    if (arguments.size() > count
        && target.entries().stream()
            .anyMatch(it -> !signature.findMismatches(it.text()).isEmpty())) {
      return Optional.of(
          "a translation shows an argument that the accessor lacks; declare it with l10ngen:params");
    }
    return arguments.stream()
        .skip(count)
        .filter(it -> mayHaveEffect(sources.codeOf(it)))
        .findFirst()
        .map(it -> "the text does not show an argument that may have an effect");
  }

  private Optional<String> findOtherLocale(
      Value.Text text, Value.Formatting formatting, Signature signature) {
    if (Stream.of(text.locale(), formatting.locale())
        .anyMatch(
            it -> it instanceof Value.Code code && mayHaveEffect(sources.codeOf(code.path())))) {
      return Optional.of("its locale comes from a call that would run in another order");
    }
    boolean isSame =
        text.locale().equals(formatting.locale())
            || (text.locale() instanceof Value.Code first
                && formatting.locale() instanceof Value.Code second
                && sources.codeOf(first.path()).equals(sources.codeOf(second.path())));
    boolean hasOnlyStrings =
        formatting.arguments().stream()
            .limit(signature.parameters().size())
            .allMatch(it -> sources.typeNameOf(it).equals("String"));
    return isSame || hasOnlyStrings
        ? Optional.empty()
        : Optional.of("it formats its arguments for another locale than the text's");
  }

  private Optional<String> findWrongType(
      List<TreePath> arguments, JavaAccessors.Target target, boolean isSpring) {
    List<TreePath> shown = arguments.subList(0, target.key().signature().parameters().size());
    for (TreePath argument : shown) {
      String type = sources.typeNameOf(argument);
      if (argument.getLeaf().getKind() == Tree.Kind.NULL_LITERAL || type.equals("Locale")) {
        return Optional.of("an argument is null or a Locale, which selects another overload");
      }
      if (isSpring && type.matches(".*Resolvable|FieldError|Object(?:Error)?")) {
        return Optional.of("Spring may resolve one of its arguments as a message");
      }
    }
    boolean isStrict =
        options.strict()
            && (!declaresParameters || target.key().entry().comments().declaresParameters());
    boolean compiles =
        JavaArgumentTypes.overloadParameterTypes(target.key().signature(), isStrict).stream()
            .anyMatch(
                types ->
                    IntStream.range(0, types.size())
                        .allMatch(i -> isAssignable(shown.get(i), types.get(i).toString())));
    return compiles
        ? Optional.empty()
        : Optional.of(
            "an argument is not known to have the accessor's type"
                + (isStrict
                    ? "; try --declare-params"
                    : shown.stream().anyMatch(it -> sources.typeOf(it).isEmpty())
                        ? "; try --class-path"
                        : ""));
  }

  private boolean isAssignable(TreePath argument, String typeName) {
    if (typeName.equals("java.lang.Object")) {
      return true;
    }
    Optional<TypeMirror> parameter =
        typeName.contains(".")
            ? Optional.ofNullable(sources.elements.getTypeElement(typeName.replaceFirst("<.*", "")))
                .map(it -> sources.types.erasure(it.asType()))
            : Optional.of(
                sources.types.getPrimitiveType(
                    TypeKind.valueOf(typeName.toUpperCase(Locale.ROOT))));
    // Unlike an assignment, a call does not narrow a constant.
    return parameter
        .flatMap(
            to ->
                sources
                    .typeOf(argument)
                    .filter(
                        from ->
                            sources.types.isAssignable(from, to)
                                && (!to.getKind().isPrimitive()
                                    || !from.getKind().isPrimitive()
                                    || sources.types.isSubtype(from, to))))
        .isPresent();
  }
}
