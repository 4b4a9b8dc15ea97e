package dev.l10ngen.processor.compat;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.l10ngen.core.model.IndexedKey;
import dev.l10ngen.core.model.Signature;
import dev.l10ngen.core.model.Text;
import dev.l10ngen.core.syntax.messageformat.MessagePatternSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the deprecated Java methods that take named arguments in the order of the text. Releases
 * up to 0.2.0 had that order even if a directive listed the same names in another.
 */
public final class TextOrderMethodWriter {
  private TextOrderMethodWriter() {}

  /**
   * Returns the methods, of which those that have the signature of another one must be left out.
   */
  public static List<MethodSpec> buildMethods(IndexedKey key, List<MethodSpec> accessors) {
    List<Signature.Parameter> parameters = key.signature().parameters();
    if (!key.entry().comments().declaresParameters()
        || parameters.stream()
            .anyMatch(it -> it.declaredType().isPresent() || it.style().isEmpty())) {
      return List.of();
    }
    List<Integer> accessorOrder = key.signature().accessorOrder();
    List<Integer> order = findTextOrder(key).stream().map(accessorOrder::indexOf).toList();
    List<MethodSpec> methods =
        new ArrayList<>(accessors.stream().map(it -> buildMethod(it, order)).toList());
    for (MethodSpec released : List.copyOf(methods)) {
      accessors.forEach(accessor -> buildTieBreaker(accessor, released).ifPresent(methods::add));
    }
    return methods;
  }

  /**
   * Returns the overload for the calls that fit both methods, which would be ambiguous without it.
   * Given (Object, Number) and (Number, Object), it takes (Number, Number), in the directive's
   * order.
   */
  private static Optional<MethodSpec> buildTieBreaker(MethodSpec accessor, MethodSpec released) {
    if (accessor.parameters().size() != released.parameters().size()) {
      return Optional.empty();
    }
    List<ParameterSpec> parameters = new ArrayList<>();
    for (ParameterSpec parameter : accessor.parameters()) {
      TypeName other = released.parameters().get(parameters.size()).type();
      if (parameter.type().equals(ClassName.OBJECT)) {
        parameters.add(ParameterSpec.builder(other, parameter.name()).build());
      } else if (other.equals(ClassName.OBJECT) || other.equals(parameter.type())) {
        parameters.add(parameter);
      } else {
        return Optional.empty();
      }
    }
    return Optional.of(
        MethodSpec.methodBuilder(accessor.name())
            .addJavadoc(accessor.javadoc())
            .addModifiers(accessor.modifiers())
            .returns(accessor.returnType())
            .addParameters(parameters)
            .addCode(accessor.code())
            .build());
  }

  /**
   * Returns the arguments' indexes in the released order, which for ICU's names is that of their
   * first uses.
   */
  private static List<Integer> findTextOrder(IndexedKey key) {
    Text text = key.entry().text();
    if (text.syntax() == MessagePatternSyntax.INSTANCE
        && text.argumentUses().stream().noneMatch(it -> it.name().isEmpty())) {
      return text.argumentUses().stream()
          .sorted(Comparator.comparingInt(it -> it.span().start()))
          .map(it -> it.argument() - 1)
          .distinct()
          .toList();
    }
    return IntStream.range(0, key.signature().parameters().size()).boxed().toList();
  }

  private static MethodSpec buildMethod(MethodSpec accessor, List<Integer> order) {
    List<ParameterSpec> parameters = accessor.parameters();
    int localeCount = parameters.size() - order.size();
    List<ParameterSpec> reordered = new ArrayList<>(parameters.subList(0, localeCount));
    order.forEach(index -> reordered.add(parameters.get(localeCount + index)));
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(accessor.name())
            .addJavadoc("The same text, with the parameters in the order of release 0.2.0.\n\n");
    reordered.forEach(it -> method.addJavadoc("@param $N as in the other accessor\n", it));
    return method
        .addJavadoc(
            "@return the text\n@deprecated Pass the arguments in the order of the l10ngen:params directive.\n")
        .addAnnotation(Deprecated.class)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .returns(accessor.returnType())
        .addParameters(reordered)
        .addCode(accessor.code())
        .build();
  }
}
